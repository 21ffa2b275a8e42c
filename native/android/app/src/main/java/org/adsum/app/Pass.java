package org.adsum.app;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.util.Base64;

/** The pass of src/features/methods/domain/pass.ts, without a position. */
final class Pass {
    private static final int NUMBER_BYTES = 32;

    private Pass() {}

    static String write(String keyId, long atMillis, PrivateKey key) throws GeneralSecurityException {
        String text = "adsum1|" + keyId + "|" + atMillis / 1000 + "|";
        byte[] signature = toRaw(sign(key, "adsum pass\n" + text));

        return text + "|" + Base64.getUrlEncoder().withoutPadding().encodeToString(signature);
    }

    /** Returns DER. */
    static byte[] sign(PrivateKey key, String text) throws GeneralSecurityException {
        Signature signer = Signature.getInstance("SHA256withECDSA");
        signer.initSign(key);
        signer.update(text.getBytes(StandardCharsets.UTF_8));

        return signer.sign();
    }

    /** DER gives r and s as few bytes as they need, and one more where the top bit is set. */
    static byte[] toRaw(byte[] der) {
        byte[] raw = new byte[2 * NUMBER_BYTES];
        int at = 2;

        for (int end = NUMBER_BYTES; end <= raw.length; end += NUMBER_BYTES) {
            int length = der[at + 1];
            int kept = Math.min(length, NUMBER_BYTES);

            at += 2 + length;
            System.arraycopy(der, at - kept, raw, end - kept, kept);
        }

        return raw;
    }
}
