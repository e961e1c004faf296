package org.stockline.planning.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.engine.Engine;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.table.TableFile;

class KeptRunTest {
    private static final String ITEMS = """
            sku,location,source,supplier,unit_cost,lead_time_days,order_cost,on_hand,2025-01,2025-02,2025-03,2025-04
            A,DC,,Acme,12,20,40,30,0,0,0,0
            A,North,DC,,12,2,5,2,6,9,4,7
            B,DC,,Acme,30,20,10,1,3,0,8,2
            C,DC,,Acme,4,20,10,9,40,55,31,47
            D,DC,,Other,90,35,10,0,0,2,0,1
            """;

    private final Engine engine = Engine.create(Plugins.discover());

    @TempDir
    Path folder;

    private static TableFile table(String text) {
        return TableFile.of("table", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private String plan(double fillRate, KeptRun kept) throws IOException {
        FileSettings settings = new FileSettings(engine);
        settings.plan.goal = Goal.ofFillRate(fillRate);
        settings.suppliers = table("supplier,min_order_value,review_days\nAcme,500,7\n");
        settings.asOf = LocalDate.of(2025, 5, 1);
        settings.kept = kept;
        Path output = folder.resolve("plan.csv");
        new PlanRun(settings, table(ITEMS).withDefault("holding_rate", "0.2"), false).writeTo(output);
        return Files.readString(output);
    }

    @Test
    void keptAndStreamedRowsGiveTheSameBytesWithSuppliersAndANetwork() throws IOException {
        String streamed = plan(0.98, new KeptRun(0));
        assertEquals(streamed, plan(0.98, null));

        KeptRun kept = new KeptRun(100);
        assertNotEquals(streamed, plan(0.9, kept));
        Path again = folder.resolve("again.csv");
        kept.latest().withGoal(Goal.ofFillRate(0.98), share -> {}).orElseThrow().writeTo(again);
        assertEquals(streamed, Files.readString(again));
    }
}
