package org.stockline.app.command;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Failed reads and writes, in a user's words. */
public final class FileProblems {
    private FileProblems() {}

    /** Returns whether the reader of standard output went away, as {@code head} does; that needs no message. */
    public static boolean isClosedPipe(IOException problem) {
        String message = String.valueOf(problem.getMessage());
        return message.contains("Broken pipe") || message.contains("pipe is being closed");
    }

    /** Returns the file, the cause and a fix. */
    public static String describe(IOException problem) {
        if (problem instanceof NoSuchFileException missing) {
            return missing.getFile() + " does not exist. Check the name and the folder." + consequence(missing);
        }
        if (problem instanceof AccessDeniedException denied) {
            return denied.getFile() + " may not be opened. Check its permissions, and close it in other programs."
                    + consequence(denied);
        }
        return "Reading or writing failed: " + problem.getMessage() + ".";
    }

    private static String consequence(FileSystemException problem) {
        return problem.getReason() == null ? "" : " " + problem.getReason() + ".";
    }
}
