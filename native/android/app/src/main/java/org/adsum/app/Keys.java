package org.adsum.app;

import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.PrivateKey;
import java.security.spec.ECGenParameterSpec;

/** P-256 keys in the Keystore, which sign with the phone locked. StrongBox isn't asked for: it is slow for a tap. */
final class Keys {
    private static final String PROVIDER = "AndroidKeyStore";
    private static final String PREFIX = "adsum.key.";

    private Keys() {}

    /** Returns the SPKI. An id that is in use keeps its key. */
    static byte[] create(String id) throws GeneralSecurityException, IOException {
        if (!store().containsAlias(PREFIX + id)) {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(KeyProperties.KEY_ALGORITHM_EC, PROVIDER);
            generator.initialize(
                new KeyGenParameterSpec.Builder(PREFIX + id, KeyProperties.PURPOSE_SIGN)
                    .setAlgorithmParameterSpec(new ECGenParameterSpec("secp256r1"))
                    .setDigests(KeyProperties.DIGEST_SHA256)
                    .build()
            );
            generator.generateKeyPair();
        }

        return store().getCertificate(PREFIX + id).getPublicKey().getEncoded();
    }

    static PrivateKey find(String id) throws GeneralSecurityException, IOException {
        PrivateKey key = (PrivateKey) store().getKey(PREFIX + id, null);
        if (key == null) throw new KeyStoreException("This phone has no key " + id + ".");

        return key;
    }

    static void remove(String id) throws GeneralSecurityException, IOException {
        store().deleteEntry(PREFIX + id);
    }

    private static KeyStore store() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(PROVIDER);
        store.load(null);

        return store;
    }
}
