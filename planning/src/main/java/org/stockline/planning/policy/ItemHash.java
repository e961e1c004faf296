package org.stockline.planning.policy;

/** A 64-bit hash of an item's code and location, which is the same on every machine. */
public final class ItemHash {
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private ItemHash() {}

    /** Returns the hash, every bit of which is as good as random. */
    public static long of(String sku, String location) {
        long hash = mix(mix(0, sku), location);
        hash = (hash ^ (hash >>> 32)) * MIX;
        hash = (hash ^ (hash >>> 29)) * MIX;
        return hash ^ (hash >>> 32);
    }

    private static long mix(long seed, String text) {
        long hash = (seed + text.length()) * MIX;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ (hash >>> 29) ^ text.charAt(i)) * MIX;
        }
        return hash;
    }
}
