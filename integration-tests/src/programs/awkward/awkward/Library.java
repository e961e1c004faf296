package awkward;

/** Stands for a library that a plugin depends on. */
public final class Library {
    public static String version() {
        return "version-1";
    }
}
