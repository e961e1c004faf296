package org.stockline.planning.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.plugins.leadtime.LeadTimes;

class SupplierOrdersTest {
    private static final List<Item> ITEMS = IntStream.range(0, 8)
            .mapToObj(i -> Item.builder("P" + i)
                    .supplier("S")
                    .demandPerDay(1 + i, 3)
                    .leadTime(LeadTimes.fixed(5))
                    .unitCost(10)
                    .holdingCostPerYear(2)
                    .orderCost(1)
                    .issueMultiple(i == 7 ? 4 : 1)
                    .addPriceBreak(400, 9.9)
                    .onHand(i % 2 == 0 ? 0 : 25L * i)
                    .build())
            .toList();

    private static List<Long> quantities(ItemStore<Item> store, double orderCost) {
        PlanSettings settings = new PlanSettings(Engine.create(Plugins.discover())).with(copy -> {
            copy.goal = Goal.ofFillRate(0.99);
            copy.suppliers = Map.of("S", new SupplierTerms("S", 9000, orderCost, 7, Double.POSITIVE_INFINITY));
        });
        return new Pipeline<>(settings, store)
                .settle()
                .suppliers()
                .orders()
                .get(0)
                .decision()
                .quantities();
    }

    @Test
    void keptItemsFollowAChangeOfTermsAsStreamedOnesDo() {
        KeptItems<Item> kept = KeptItems.read(IterableSource.of(ITEMS));
        List<Long> free = quantities(kept, 0);
        List<Long> dear = quantities(kept, 500);

        assertNotEquals(free, dear);
        assertEquals(quantities(StreamedItems.of(ITEMS), 0), free);
        assertEquals(quantities(StreamedItems.of(ITEMS), 500), dear);
        assertEquals(0, free.get(7) % 4);
    }
}
