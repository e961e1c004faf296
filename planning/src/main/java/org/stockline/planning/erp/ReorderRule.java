package org.stockline.planning.erp;

/**
 * What a system should do for one item: whenever stock plus open orders is at or below {@code reorderPoint}, order the
 * fewest lots of {@code quantity} that lift it above.
 *
 * @param recordId the system's own name for the rule, or an empty string
 * @param requestType how ERPNext gets the goods, or an empty string for a purchase
 * @param warehouseGroup where ERPNext looks at the stock, or an empty string
 * @param quantity 0 for an item that is not stocked
 */
record ReorderRule(
        String sku,
        String location,
        String recordId,
        String requestType,
        String warehouseGroup,
        long reorderPoint,
        long quantity) {
    boolean isStocked() {
        return quantity > 0;
    }
}
