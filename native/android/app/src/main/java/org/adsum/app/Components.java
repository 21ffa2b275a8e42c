package org.adsum.app;

import android.content.ComponentName;
import android.content.Context;
import android.content.pm.PackageManager;

/** Switches the parts that the manifest leaves off. The system remembers the choice. */
final class Components {
    private Components() {}

    static void setEnabled(Context context, ComponentName component, boolean isOn) {
        if (isEnabled(context, component) == isOn) return;

        int state = isOn ? PackageManager.COMPONENT_ENABLED_STATE_ENABLED : PackageManager.COMPONENT_ENABLED_STATE_DEFAULT;
        context.getPackageManager().setComponentEnabledSetting(component, state, PackageManager.DONT_KILL_APP);
    }

    static boolean isEnabled(Context context, ComponentName component) {
        int state = context.getPackageManager().getComponentEnabledSetting(component);

        return state == PackageManager.COMPONENT_ENABLED_STATE_ENABLED;
    }
}
