package org.stockline.benchmarks.baseline;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** A picocli program that does nothing. */
@Command(name = "empty", mixinStandardHelpOptions = true)
public final class EmptyCommand implements Runnable {
    /** Parses no arguments and exits. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new EmptyCommand()).execute(args));
    }

    @Override
    public void run() {}
}
