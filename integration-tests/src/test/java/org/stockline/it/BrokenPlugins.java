package org.stockline.it;

/** Jars around the providers in {@code src/programs/awkward}. */
final class BrokenPlugins {
    static final Jar ALL = Jar.compile(Built.PROGRAMS.resolve("awkward"));

    private BrokenPlugins() {}

    /** Returns a jar that declares one of them and holds its base class, but not its library. */
    static Jar jar(String provider) {
        return ALL.only("awkward/(Providers.Base|Providers." + provider + ")\\.class")
                .declaring("awkward.Providers$" + provider);
    }
}
