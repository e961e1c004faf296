package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.table.TableFile;

class ReplacedInputsTest extends Plans {
    private static final String ITEMS = "sku,demand_per_day,unit_cost\nA,2,10\nB,5,30\n";

    @Test
    void aGoalPlansTheVersionThatItStartedWith() throws IOException {
        Path file = Files.writeString(folder.resolve("items.csv"), ITEMS);
        TableFile items = withTerms(TableFile.of(file));
        Planner planner = PLANNER.withGoal(Goal.ofFillRate(0.97));
        String undisturbed = plan(planner, items).text();
        Planner disturbed = planner.withProgress(share -> {
            try {
                Files.writeString(file, ITEMS.replace("B,5,30", "B,9,90"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        assertEquals(undisturbed, plan(disturbed, items).text());
        assertNotEquals(undisturbed, plan(planner, items).text());
    }
}
