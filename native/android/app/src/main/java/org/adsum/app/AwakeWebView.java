package org.adsum.app;

import android.content.Context;
import android.util.AttributeSet;
import android.view.View;
import com.getcapacitor.CapacitorWebView;

/** Chromium slows and then freezes the timers of a page whose window is hidden, foreground service or not. */
public class AwakeWebView extends CapacitorWebView {
    private boolean isAwake;

    public AwakeWebView(Context context, AttributeSet attributes) {
        super(context, attributes);
    }

    void setAwake(boolean isAwake) {
        this.isAwake = isAwake;
        onWindowVisibilityChanged(getWindowVisibility());
    }

    @Override
    protected void onWindowVisibilityChanged(int visibility) {
        super.onWindowVisibilityChanged(isAwake ? View.VISIBLE : visibility);
    }
}
