package org.stockline.engine.plugin;

import java.lang.module.ModuleDescriptor;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Refuses at load a plugin that was built for an API which this one is not, before it can fail in use. */
final class ApiVersion {
    private static final int MAJOR = 1;
    private static final int MINOR = 2;

    /** The project's version without its last number; an integration test keeps the two equal. */
    static final String CURRENT = MAJOR + "." + MINOR;

    /** Where a jar without a module descriptor can state the version. */
    static final String MANIFEST_HEADER = "Stockline-Api-Version";

    private ApiVersion() {}

    /** Returns the version of the API that the compiler recorded in a module's descriptor. */
    static Optional<String> compiledInto(ModuleDescriptor module) {
        for (ModuleDescriptor.Requires required : module.requires()) {
            if (required.name().equals("org.stockline.api")) {
                return required.rawCompiledVersion();
            }
        }
        return Optional.empty();
    }

    /** Returns why a plugin built for {@code version} cannot run here. The API only grows within a major version. */
    static Optional<String> conflict(String version) {
        if (version.equals(CURRENT) || version.startsWith(CURRENT + ".")) {
            return Optional.empty();
        }
        Matcher numbers =
                Pattern.compile("(\\d{1,6})(?:\\.(\\d{1,6}))?([.-].*)?").matcher(version);
        boolean served = numbers.matches()
                && Integer.parseInt(numbers.group(1)) == MAJOR
                && (numbers.group(2) == null || Integer.parseInt(numbers.group(2)) <= MINOR);
        return served
                ? Optional.empty()
                : Optional.of("It was built for Stockline " + version + ", but this is " + CURRENT
                        + ". Upgrade Stockline, or get a build of the plugin for " + CURRENT + ".");
    }
}
