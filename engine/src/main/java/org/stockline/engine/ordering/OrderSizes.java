package org.stockline.engine.ordering;

/**
 * The orders that may be placed, in units.
 *
 * @param lot the order that balances the cost of ordering against that of holding; 1 where an order costs nothing
 * @param least the smallest order, in whole packs
 * @param mostPosition the most that stock and open orders may come to
 */
public record OrderSizes(long lot, long pack, long least, long most, long mostPosition) {

    /** Returns the smallest order that pays and may be placed: the lot, to the nearest pack. */
    long smallest() {
        return Math.max(least, Math.min(most, lot + pack / 2) / pack * pack);
    }

    /** An economic lot goes with the root of the demand that it will meet. */
    OrderSizes forDemandTimes(double factor) {
        return lot <= 1 ? this : withLot(Math.round((double) lot * Math.sqrt(factor)));
    }

    OrderSizes withLot(long units) {
        return new OrderSizes(units, pack, least, most, mostPosition);
    }

    /** Returns as much of an order as fits, in whole packs; 0 if that is below the minimum. */
    long fitting(long order, double position) {
        long room = (long) Math.min((double) most, Math.floor((double) mostPosition - position)) / pack * pack;
        return room < least ? 0 : Math.min(room, order);
    }
}
