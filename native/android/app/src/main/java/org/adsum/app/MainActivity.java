package org.adsum.app;

import android.app.Activity;
import android.os.Bundle;
import com.getcapacitor.BridgeActivity;
import java.lang.ref.WeakReference;

public class MainActivity extends BridgeActivity {
    private static WeakReference<Activity> latest = new WeakReference<>(null);

    private boolean hasReturned;

    @Override
    protected void onCreate(Bundle state) {
        // As the home screen it gets a task of its own, and two copies of the app would share one radio.
        Activity earlier = latest.get();
        if (earlier != null && !earlier.isDestroyed()) earlier.finish();
        latest = new WeakReference<>(this);

        registerPlugin(AdsumPlugin.class);
        super.onCreate(state);
    }

    @Override
    public void onResume() {
        super.onResume();
        hasReturned = true;
    }

    /** Only the task in front may lock. Once for each return, or a refusal to pin would bring the question back. */
    @Override
    public void onWindowFocusChanged(boolean hasFocus) {
        super.onWindowFocusChanged(hasFocus);
        if (!hasFocus || !hasReturned) return;

        hasReturned = false;
        new Kiosk(this).lockIfOn();
    }
}
