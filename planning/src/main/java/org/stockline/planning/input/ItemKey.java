package org.stockline.planning.input;

import org.stockline.tables.cell.Texts;

/** An item at a location. Its order keeps a hash map quick when a file's codes collide. */
public record ItemKey(String sku, String location) implements Comparable<ItemKey> {
    @Override
    public int compareTo(ItemKey other) {
        return sku.equals(other.sku) ? location.compareTo(other.location) : sku.compareTo(other.sku);
    }

    /** Returns both in quotes, for a message. */
    public String show() {
        return Texts.quote((sku + " " + location).strip());
    }
}
