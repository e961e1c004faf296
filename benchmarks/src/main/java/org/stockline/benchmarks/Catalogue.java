package org.stockline.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Made-up item lists: about 10 units a month at about 20 a unit, both spread widely, with gamma lead times. */
final class Catalogue {
    private Catalogue() {}

    /** Returns the file with this many rows, writing it first if it is not there. */
    static String withRows(Path folder, int rows) throws IOException {
        Path file = folder.resolve("items-" + rows + ".csv");
        if (Files.exists(file)) {
            return file.toString();
        }
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("sku,demand_per_month,lead_time_days,lead_time_sd_days,unit_cost,holding_rate,order_cost,"
                    + "target_fill_rate\n");
            for (int row = 0; row < rows; row++) {
                int days = 5 + random.nextInt(56);
                out.write("P" + (10_000_000 + row) + "," + spreadAround(10, random) + "," + days + ","
                        + Math.round(days * random.nextDouble(2, 5)) / 10.0 + "," + spreadAround(20, random)
                        + ",0.2,50,"
                        + (random.nextBoolean() ? "0.95" : "0.98") + "\n");
            }
        }
        return file.toString();
    }

    private static double spreadAround(double median, Random random) {
        return Math.ceil(100 * median * Math.exp(1.2 * random.nextGaussian())) / 100;
    }
}
