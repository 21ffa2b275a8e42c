<?xml version="1.0" encoding="utf-8"?>
<host-apdu-service xmlns:android="http://schemas.android.com/apk/res/android"
    android:description="@string/pass"
    android:requireDeviceUnlock="false">
    <aid-group android:category="other" android:description="@string/pass">
        <aid-filter android:name="D2760000850101" />
    </aid-group>
</host-apdu-service>
