package org.adsum.app;

import android.app.admin.DeviceAdminReceiver;

/** What `dpm set-device-owner` names. */
public class KioskAdmin extends DeviceAdminReceiver {}
