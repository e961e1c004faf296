package org.stockline.planning.plan;

import org.junit.jupiter.api.Test;

class UnbalancedQuotesTest extends Plans {
    @Test
    void tooManyAreRefusedAndNeverChangeHowValidLinesAreRead() {
        String valid = "A,\"Acme, Inc\",1\n";
        String lines = valid.repeat(20_000) + "B,\"Big\" bolt,1\n".repeat(101) + valid;
        assertRefused(
                PLANNER.withOverlappingOrders(false),
                items("sku,description,demand_per_day\n" + lines),
                "lines with unbalanced quotes");
    }
}
