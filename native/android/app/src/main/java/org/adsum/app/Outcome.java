package org.adsum.app;

/** The answer to a call that the system finishes later. */
interface Outcome {
    void succeed();

    /** The name is that of a DOMException. */
    void fail(String name, String message);
}
