package org.stockline.planning.erp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockline.planning.Erp;

/** Runs each system's rule, as docs/erp.md gives it, on the uploaded values alone. */
class UploadLayoutTest {
    private record Uploaded(Erp erp, Map<String, Object> fields) {
        static Uploaded of(Erp erp, long reorderPoint, long quantity) {
            UploadLayout layout = new UploadLayout(erp, true, false, false);
            List<Object> cells = layout.cells(new ReorderRule("A", "North", "", "", "", reorderPoint, quantity));
            Map<String, Object> fields = new HashMap<>();
            for (int i = 0; i < cells.size(); i++) {
                fields.put(layout.header().get(i).replace("reorder_levels.", ""), cells.get(i));
            }
            return new Uploaded(erp, fields);
        }

        long get(String field) {
            return (Long) fields.get(field);
        }

        /** What one run of the system orders. */
        long order(long position) {
            return switch (erp) {
                case ODOO_17, ODOO_18, ODOO_19 -> odoo(position);
                case ERPNEXT_14, ERPNEXT -> {
                    long level = get("warehouse_reorder_level");
                    long quantity = get("warehouse_reorder_qty");
                    boolean due = erp == Erp.ERPNEXT ? position <= level : position < level;
                    yield due && (level != 0 || quantity != 0) ? Math.max(quantity, level - position) : 0;
                }
                case SAP ->
                    fields.get("DISMM").equals("VB") && fields.get("DISLS").equals("FX") && position < get("MINBE")
                            ? roundUp(get("MINBE") - position, get("BSTFE"))
                            : 0;
                case BUSINESS_CENTRAL ->
                    fields.get("Reordering Policy").equals("Fixed Reorder Qty.") && position <= get("Reorder Point")
                            ? roundUp(get("Reorder Point") + 1 - position, get("Reorder Quantity"))
                            : 0;
            };
        }

        private long odoo(long position) {
            long min = get("product_min_qty");
            long max = get("product_max_qty");
            assertTrue(min <= max, "Odoo refuses a minimum above the maximum");
            if (position >= min || !fields.get("trigger").equals("auto")) {
                return 0;
            }
            long gap = max - position;
            if (erp == Erp.ODOO_19) {
                String unit = (String) fields.get("replenishment_uom_id");
                return roundUp(gap, unit.isEmpty() ? 1 : Long.parseLong(unit.replace("Pack of ", "")));
            }
            long multiple = get("qty_multiple");
            return erp == Erp.ODOO_18 && max != 0 ? gap - gap % multiple : roundUp(gap, multiple);
        }

        /** What it has ordered once a further run finds nothing to do. */
        long orderUntilContent(long position) {
            long total = 0;
            for (long more = order(position); more > 0; more = order(position + total)) {
                total += more;
            }
            return total;
        }
    }

    private static long roundUp(long amount, long multiple) {
        return (amount + multiple - 1) / multiple * multiple;
    }

    @ParameterizedTest
    @EnumSource
    void ordersWhatThePlanMeantFromEveryPosition(Erp erp) {
        UploadLayout layout = new UploadLayout(erp, true, false, false);
        boolean erpNext = erp == Erp.ERPNEXT || erp == Erp.ERPNEXT_14;
        for (long r = -1; r <= 25; r++) {
            for (long q = 1; q <= 12; q++) {
                if (!layout.canExpress(new ReorderRule("A", "", "", "", "", r, q))) {
                    assertEquals(-1, r);
                    continue;
                }
                Uploaded system = Uploaded.of(erp, r, q);
                for (long position = -15; position <= r + q + 2; position++) {
                    String at = "r " + r + ", Q " + q + ", position " + position;
                    long meant = 0;
                    while (position + meant <= r) {
                        meant += q;
                    }
                    long ordered = system.orderUntilContent(position);
                    if (erpNext && meant > q) {
                        // It has no multiple, so it can only be brought into the same range.
                        assertTrue(position + ordered > r && position + ordered <= r + q, at);
                    } else {
                        assertEquals(meant, ordered, at);
                    }
                    if (meant <= q || !erpNext) {
                        assertEquals(meant, system.order(position), at);
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void neverOrdersStockOfAnItemThatIsNotStocked(Erp erp) {
        for (long position = 0; position < 5; position++) {
            assertEquals(0, Uploaded.of(erp, 0, 0).order(position));
        }
    }

    @ParameterizedTest
    @EnumSource
    void takesNoNegativeLevel(Erp erp) {
        assertFalse(new UploadLayout(erp, true, false, false).canExpress(new ReorderRule("A", "", "", "", "", -2, 5)));
    }
}
