package org.adsum.app;

import android.app.Activity;
import android.app.ActivityManager;
import android.app.admin.DevicePolicyManager;
import android.content.ComponentName;
import android.content.Intent;
import android.content.IntentFilter;

/** A device owner is locked in without a question. Anyone else gets screen pinning, which the system asks about. */
final class Kiosk {
    private final Activity activity;
    private final ComponentName home;

    Kiosk(Activity activity) {
        this.activity = activity;
        home = new ComponentName(activity, "org.adsum.app.KioskHome");
    }

    void set(boolean isOn) {
        // Someone who pinned the app by hand stays pinned.
        if (!isOn && !Components.isEnabled(activity, home)) return;

        if (!isOn && isLocked()) activity.stopLockTask();
        Components.setEnabled(activity, home, isOn);
        setPolicies(isOn);
        lockIfOn();
    }

    /** A lock doesn't outlast a restart. */
    void lockIfOn() {
        if (Components.isEnabled(activity, home) && activity.hasWindowFocus() && !isLocked()) activity.startLockTask();
    }

    private boolean isLocked() {
        int state = activity.getSystemService(ActivityManager.class).getLockTaskModeState();

        return state != ActivityManager.LOCK_TASK_MODE_NONE;
    }

    private void setPolicies(boolean isOn) {
        DevicePolicyManager policies = activity.getSystemService(DevicePolicyManager.class);
        String app = activity.getPackageName();
        if (policies == null || !policies.isDeviceOwnerApp(app)) return;

        ComponentName admin = new ComponentName(activity, KioskAdmin.class);
        policies.setLockTaskPackages(admin, isOn ? new String[] {app} : new String[0]);
        policies.setKeyguardDisabled(admin, isOn);
        policies.clearPackagePersistentPreferredActivities(admin, app);
        if (!isOn) return;

        IntentFilter homeScreen = new IntentFilter(Intent.ACTION_MAIN);
        homeScreen.addCategory(Intent.CATEGORY_HOME);
        homeScreen.addCategory(Intent.CATEGORY_DEFAULT);
        policies.addPersistentPreferredActivity(admin, homeScreen, home);
    }
}
