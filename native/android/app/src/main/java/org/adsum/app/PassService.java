package org.adsum.app;

import android.content.ComponentName;
import android.content.Context;
import android.content.SharedPreferences;
import android.nfc.cardemulation.HostApduService;
import android.os.Bundle;
import android.util.Log;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.ProviderException;

/** The system starts it at a tap, whether or not the app runs. */
public class PassService extends HostApduService {
    private static final String KEY_ID = "keyId";
    private static final String CLOCK_OFFSET = "clockOffsetMs";

    private final Type4Tag tag = new Type4Tag(this::freshPass);

    /** With no key it is switched off, which leaves the tag's application id to other apps. */
    static void offer(Context context, String keyId, long clockOffsetMs) {
        settings(context).edit().putString(KEY_ID, keyId).putLong(CLOCK_OFFSET, clockOffsetMs).apply();
        Components.setEnabled(context, new ComponentName(context, PassService.class), keyId != null);
    }

    @Override
    public byte[] processCommandApdu(byte[] command, Bundle extras) {
        return tag.answer(command);
    }

    @Override
    public void onDeactivated(int reason) {
        tag.endTap();
    }

    private String freshPass() {
        SharedPreferences settings = settings(this);
        String keyId = settings.getString(KEY_ID, null);
        if (keyId == null) return null;

        try {
            return Pass.write(keyId, System.currentTimeMillis() + settings.getLong(CLOCK_OFFSET, 0), Keys.find(keyId));
        } catch (GeneralSecurityException | IOException | ProviderException error) {
            Log.e("Adsum", "The pass could not be signed.", error);
            return null;
        }
    }

    private static SharedPreferences settings(Context context) {
        return context.getSharedPreferences("pass", Context.MODE_PRIVATE);
    }
}
