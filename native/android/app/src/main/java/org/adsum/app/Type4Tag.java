package org.adsum.app;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;

/** A read-only NFC Forum Type 4 tag, mapping version 2.0, that holds one text record. */
final class Type4Tag {
    private static final byte[] APPLICATION = {(byte) 0xd2, 0x76, 0x00, 0x00, (byte) 0x85, 0x01, 0x01};
    private static final int CONTAINER_FILE = 0xe103;
    private static final int NDEF_FILE = 0xe104;
    private static final int LONGEST_READ = 0xff;

    private static final int SELECT = 0xa4;
    private static final int READ_BINARY = 0xb0;
    private static final int UPDATE_BINARY = 0xd6;
    private static final int BY_FILE_ID = 0x00;
    private static final int BY_NAME = 0x04;

    private static final int OK = 0x9000;
    private static final int WRONG_LENGTH = 0x6700;
    private static final int NOT_PERMITTED = 0x6982;
    private static final int NO_FILE_SELECTED = 0x6986;
    private static final int NOT_FOUND = 0x6a82;
    private static final int WRONG_PARAMETERS = 0x6a86;
    private static final int WRONG_OFFSET = 0x6b00;
    private static final int UNKNOWN_INSTRUCTION = 0x6d00;
    private static final int UNKNOWN_CLASS = 0x6e00;

    private final Supplier<String> texts;
    private byte[] ndefFile;
    private byte[] selected;

    /** The supplier is asked once for each tap. It gives a text of up to 252 bytes, or null when there is none. */
    Type4Tag(Supplier<String> texts) {
        this.texts = texts;
    }

    /** Until this, a reader that starts over gets the same text, so that its pieces fit together. */
    void endTap() {
        ndefFile = null;
        selected = null;
    }

    byte[] answer(byte[] command) {
        if (command.length < 4) return status(WRONG_LENGTH);
        if (command[0] != 0) return status(UNKNOWN_CLASS);

        return switch (command[1] & 0xff) {
            case SELECT -> status(select(command));
            case READ_BINARY -> read(command);
            case UPDATE_BINARY -> status(NOT_PERMITTED);
            default -> status(UNKNOWN_INSTRUCTION);
        };
    }

    private int select(byte[] command) {
        if (command.length < 5) return WRONG_LENGTH;

        // One more byte may follow the name: the length that the reader expects.
        int end = 5 + (command[4] & 0xff);
        if (command.length != end && command.length != end + 1) return WRONG_LENGTH;
        if (command[3] != 0x00 && command[3] != 0x0c) return WRONG_PARAMETERS;

        byte[] name = Arrays.copyOfRange(command, 5, end);

        return switch (command[2]) {
            case BY_NAME -> selectApplication(name);
            case BY_FILE_ID -> selectFile(name);
            default -> WRONG_PARAMETERS;
        };
    }

    private int selectApplication(byte[] name) {
        if (!Arrays.equals(name, APPLICATION)) return NOT_FOUND;

        selected = null;
        if (ndefFile != null) return OK;

        String text = texts.get();
        if (text == null) return NOT_FOUND;

        ndefFile = fileWith(text);

        return OK;
    }

    private int selectFile(byte[] id) {
        if (id.length != 2) return WRONG_LENGTH;

        int file = numberAt(id, 0);
        if (ndefFile == null || (file != CONTAINER_FILE && file != NDEF_FILE)) return NOT_FOUND;

        selected = file == NDEF_FILE ? ndefFile : container();

        return OK;
    }

    private byte[] read(byte[] command) {
        if (command.length != 5) return status(WRONG_LENGTH);
        if (selected == null) return status(NO_FILE_SELECTED);

        int offset = numberAt(command, 2);
        if (offset >= selected.length) return status(WRONG_OFFSET);

        int wanted = command[4] == 0 ? 256 : command[4] & 0xff;
        int length = Math.min(wanted, selected.length - offset);

        return ByteBuffer.allocate(length + 2).put(selected, offset, length).putShort((short) OK).array();
    }

    private byte[] container() {
        return ByteBuffer.allocate(15)
            .putShort((short) 15)
            .put((byte) 0x20) // mapping version
            .putShort((short) LONGEST_READ)
            .putShort((short) LONGEST_READ) // longest command
            .put(new byte[] {0x04, 0x06}) // the NDEF file's entry, of 6 bytes
            .putShort((short) NDEF_FILE)
            .putShort((short) ndefFile.length)
            .put(new byte[] {0x00, (byte) 0xff}) // anyone reads, nobody writes
            .array();
    }

    private static byte[] fileWith(String text) {
        byte[] payload = ("\2en" + text).getBytes(StandardCharsets.UTF_8);
        if (payload.length > 0xff) throw new IllegalArgumentException("The text doesn't fit in a short NDEF record.");

        // The first and last record, short, of the well-known type T.
        byte[] header = {(byte) 0xd1, 1, (byte) payload.length, 'T'};
        int length = header.length + payload.length;

        return ByteBuffer.allocate(2 + length).putShort((short) length).put(header).put(payload).array();
    }

    private static int numberAt(byte[] bytes, int at) {
        return ByteBuffer.wrap(bytes).getShort(at) & 0xffff;
    }

    private static byte[] status(int word) {
        return ByteBuffer.allocate(2).putShort((short) word).array();
    }
}
