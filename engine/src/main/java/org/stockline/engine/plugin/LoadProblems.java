package org.stockline.engine.plugin;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ServiceConfigurationError;
import java.util.zip.ZipException;
import org.stockline.engine.guard.PluginFaults;

/** What the JVM throws at a plugin that it cannot load, in words for the user who installed it. */
final class LoadProblems {
    private static final String REPORT = " " + PluginFaults.CORRECT_OR_REPORT;

    private LoadProblems() {}

    /** Returns sentences that begin with {@code subject}, which names a class or a file. */
    static String explain(String subject, Throwable thrown) {
        Throwable cause = unwrap(thrown);
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof UnsupportedClassVersionError) {
            int java = Runtime.version().feature();
            return subject + " was compiled for a newer Java than this one, " + java + " (" + cause
                    + "). Run a newer Java, or have the plugin built for Java " + java + ".";
        }
        if (cause instanceof ClassNotFoundException
                ? message.equals(subject)
                : message.endsWith(subject + " not found")) {
            return subject + " is declared as a provider, but that class is missing." + REPORT;
        }
        if (cause instanceof NoClassDefFoundError || cause instanceof ClassNotFoundException) {
            String missing = message.replace('/', '.');
            String advice = missing.startsWith(PluginLoader.API_PACKAGES)
                    ? " It was built for another version of Stockline."
                    : " Put the plugin's jar and the libraries that it needs together in one subfolder.";
            return subject + " needs the class " + missing + ", which is missing." + advice;
        }
        if (cause instanceof IncompatibleClassChangeError) {
            return subject + " was built for another version of Stockline or of a library (" + cause
                    + "). Get a build for Stockline " + ApiVersion.CURRENT + ".";
        }
        if (cause instanceof NoSuchMethodException || cause instanceof IllegalAccessException) {
            return subject + " must be a public class with a public constructor without arguments." + REPORT;
        }
        if (cause instanceof ZipException || cause instanceof ClassFormatError) {
            return subject + " is corrupt (" + message + "). Copy or download the plugin again.";
        }
        if (cause instanceof IOException && !(thrown instanceof InvocationTargetException)) {
            return subject + " cannot be read (" + cause + "). Check that it exists, and its permissions.";
        }
        if (cause instanceof ServiceConfigurationError) {
            return subject + " is declared wrongly (" + message + ")." + REPORT;
        }
        return subject + " threw " + cause + "." + REPORT;
    }

    private static Throwable unwrap(Throwable thrown) {
        Throwable cause = thrown.getCause();
        boolean wrapper = thrown instanceof ServiceConfigurationError
                || thrown instanceof InvocationTargetException
                || thrown instanceof ExceptionInInitializerError;
        return wrapper && cause != null ? unwrap(cause) : thrown;
    }
}
