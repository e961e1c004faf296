package org.stockline.engine.site;

import java.util.Arrays;

/** Customers in line, each a number and the units wanted. It is a ring of longs, so that a customer allocates nothing. */
final class CustomerLine {
    /** Pairs of a number and a basket. The length is a power of 2. */
    private long[] ring = new long[16];

    private int head;
    private int size;
    private long units;

    int size() {
        return size;
    }

    /** Returns the units that they want between them. */
    long units() {
        return units;
    }

    /** Returns the number of the customer at a place, from 0 at the front. */
    long customer(int place) {
        return ring[slot(2 * place)];
    }

    long basket(int place) {
        return ring[slot(2 * place + 1)];
    }

    void add(long customer, long basket) {
        if (2 * size == ring.length) {
            // Two copies in a row keep every place where it is, wherever the ring wraps.
            ring = Arrays.copyOf(ring, 4 * size);
            System.arraycopy(ring, 0, ring, 2 * size, 2 * size);
        }
        set(size++, customer, basket);
        units += basket;
    }

    /** Removes this customer from a line that is not empty, if she is at the front and wants one unit. */
    boolean removeIfFirstAndSingle(long customer) {
        if (ring[head] != customer || ring[head + 1] != 1) {
            return false;
        }
        head = slot(2);
        size--;
        units--;
        return true;
    }

    /** Removes a customer and returns the basket. Whoever was at the front takes that place. */
    long remove(int place) {
        long basket = basket(place);
        if (place > 0) {
            set(place, customer(0), basket(0));
        }
        head = slot(2);
        size--;
        units -= basket;
        return basket;
    }

    private void set(int place, long customer, long basket) {
        ring[slot(2 * place)] = customer;
        ring[slot(2 * place + 1)] = basket;
    }

    private int slot(int offset) {
        return (head + offset) & (ring.length - 1);
    }
}
