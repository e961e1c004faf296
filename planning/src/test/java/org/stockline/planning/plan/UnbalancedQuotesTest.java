package org.stockline.planning.plan;

import org.junit.jupiter.api.Test;

class UnbalancedQuotesTest extends Plans {
    @Test
    void tooManyAreRefusedAndNeverChangeHowValidLinesAreRead() {
        String lines = "A,\"Acme, Inc\",1\n".repeat(20_000) + "B,\"Big\" bolt,1\n".repeat(101);
        assertRefused(
                PLANNER.withOverlappingOrders(false),
                items("sku,description,demand_per_day\n" + lines),
                "lines with unbalanced quotes");
    }
}
