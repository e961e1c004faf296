package org.stockline.app.command;

/** What the process tells a script. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int OUR_FAULT = 1;
    public static final int BAD_INPUT = 2;
    public static final int SOME_FAILED = 3;

    private ExitStatus() {}
}
