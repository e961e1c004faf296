package org.stockline.planning.pipeline;

import org.stockline.planning.policy.ItemHash;

/**
 * Notices an item that is listed twice, by a 64-bit hash of its code and location. It remembers the first 1.5 million
 * items, in at most 16 MiB; the chance that any two of them are mistaken for each other is below 10⁻⁷.
 */
public final class DuplicateItems {
    private static final int MAX_SLOTS = 1 << 21;

    /** Open addressing, with 0 for a free slot. */
    private long[] slots = new long[1 << 10];

    private int size;

    /** Returns whether the item was seen before. */
    public boolean repeats(String sku, String location) {
        long hash = ItemHash.of(sku, location) | 1;
        int slot = slotOf(hash);
        if (slots[slot] == hash) {
            return true;
        }
        if (size < slots.length / 4 * 3) {
            slots[slot] = hash;
            if (++size > slots.length / 2 && slots.length < MAX_SLOTS) {
                grow();
            }
        }
        return false;
    }

    private int slotOf(long hash) {
        int slot = (int) (hash >>> 40) & (slots.length - 1);
        while (slots[slot] != 0 && slots[slot] != hash) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long hash : old) {
            if (hash != 0) {
                slots[slotOf(hash)] = hash;
            }
        }
    }
}
