package org.stockline.api.plugin;

import java.util.List;

/**
 * A family of plugins that users choose by id. Listings, error messages and the check for unknown keys all come from
 * its description of itself.
 *
 * <p>To be discovered, a provider needs a public constructor without arguments, a {@code provides} clause for the
 * module path and a {@code META-INF/services} file for the class path and OSGi. It must be thread-safe.
 *
 * @param <T> what it builds
 */
public interface Provider<T> {
    /** Returns the {@code type} that scenarios choose it by: lower-case letters and digits, joined by hyphens. */
    String id();

    /** Returns one line that tells a user what it is. */
    String description();

    /** Returns the parameters that {@link #create} takes. */
    List<Parameter> parameters();

    /**
     * Builds a member. The host has checked the names of the values, and the accessors of {@link Parameters} check
     * their kinds; their ranges are for the provider.
     *
     * @throws org.stockline.api.error.InvalidInputException for a bad value, with the parameter's name as its path
     */
    T create(Parameters parameters);

    /** Returns at least one valid set of values. The conformance rules run on each, so include awkward ones. */
    List<Parameters> examples();
}
