package org.adsum.app;

import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.HexFormat;
import java.util.Scanner;

/** Stands in for the NFC chip and the Keystore: one command on each line of input, one answer on each line of output. */
class TagHost {
    private static long now;
    private static boolean isOffered;

    public static void main(String[] arguments) throws Exception {
        HexFormat hex = HexFormat.of();
        PrivateKey key = KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(hex.parseHex(arguments[1])));
        Type4Tag tag = new Type4Tag(() -> isOffered ? pass(arguments[0], key) : null);

        for (Scanner lines = new Scanner(System.in); lines.hasNextLine(); ) {
            String[] words = lines.nextLine().split(" ", -1);

            switch (words[0]) {
                case "apdu" -> System.out.print(hex.formatHex(tag.answer(hex.parseHex(words[1]))));
                case "raw" -> System.out.print(hex.formatHex(Pass.toRaw(hex.parseHex(words[1]))));
                case "clock" -> now = Long.parseLong(words[1]);
                case "offer" -> isOffered = Boolean.parseBoolean(words[1]);
                case "leave" -> tag.endTap();
                default -> throw new IllegalArgumentException(words[0]);
            }
            System.out.println();
        }
    }

    private static String pass(String keyId, PrivateKey key) {
        try {
            return Pass.write(keyId, now, key);
        } catch (Exception error) {
            throw new IllegalStateException(error);
        }
    }
}
