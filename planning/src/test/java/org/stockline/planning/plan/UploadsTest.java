package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stockline.planning.Erp;
import org.stockline.planning.table.TableFile;

/** What keeps an import from losing rules, rolling back or never ordering. At 2 a day, r = 5 and Q = 172. */
class UploadsTest extends Plans {
    private record Uploaded(List<String> lines, String warnings) {
        List<String> rules() {
            return lines.subList(1, lines.size());
        }
    }

    private Uploaded upload(Erp erp, TableFile items) throws IOException {
        Path file = folder.resolve("upload.csv");
        List<String> warnings = plan(PLANNER.withErp(erp).withUpload(file), withTerms(items))
                .summary()
                .warnings();
        return new Uploaded(Files.readAllLines(file), String.join("\n", warnings));
    }

    @Test
    void messagesCallASystemByItsName() throws IOException {
        String items = "sku,demand_per_day\nA,2";
        assertContains("and SAP needs one", upload(Erp.SAP, table(items)).warnings());
        Path file = folder.resolve("upload.csv");
        List<String> assumptions = plan(PLANNER.withErp(Erp.BUSINESS_CENTRAL).withUpload(file), withTerms(table(items)))
                .summary()
                .assumptions();
        assertContains("1 row for Business Central:", String.join("\n", assumptions));
    }

    @Test
    void erpNextLeavesOutAnItemWhoseOtherWarehouseWasFilteredOut() throws IOException {
        Uploaded upload = upload(Erp.ERPNEXT, export("erpnext").withWhere("location", "Stores - X"));
        assertEquals(List.of(), upload.rules());
        assertContains("would delete that warehouse's rule: 1 line (first at line 3, \"A\")", upload.warnings());
        assertEquals(2, upload(Erp.ERPNEXT, export("erpnext")).rules().size());

        TableFile unmapped = table("sku,Site,demand_per_day\nA,North,2\nA,South,2\nB,North,2\nC,South,2");
        upload = upload(Erp.ERPNEXT, unmapped.withWhere("Site", "North").withDefault("location", "North"));
        assertEquals(List.of("B,North,5,172,Purchase"), upload.rules());
        assertContains("any other warehouse", upload.warnings());
    }

    @Test
    void erpNextKeepsEveryOtherRuleAsItIs() throws IOException {
        Uploaded upload = upload(Erp.ERPNEXT, table("""
            sku,location,demand_per_day,current_min,current_order_quantity,Material Request Type,Check in (group)
            A,North,2,9,10,Transfer,All
            A,South,many,1,10,Manufacture,
            A,West,0,0,0,Purchase,
            A,East,0,,,,
            Twice,North,2,9,10,Purchase,
            Twice,North,2,9,10,Transfer,
            Half,North,2,9,10,Purchase,
            Half,South,0,9,,Purchase,
            """));
        assertEquals(
                List.of(
                        "ID,reorder_levels.warehouse,reorder_levels.warehouse_reorder_level,reorder_levels.warehouse_reorder_qty,"
                                + "reorder_levels.material_request_type,reorder_levels.warehouse_group",
                        "A,North,5,172,Transfer,All",
                        ",South,1,10,Manufacture,",
                        ",West,0,0,Purchase,"),
                upload.lines());
        assertContains("Mend 2 lines", upload.warnings());
        assertFalse(upload.warnings().contains("into Purchase"));
        assertContains(
                "into Purchase, and reset",
                upload(Erp.ERPNEXT, export("erpnext")).warnings());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        current_min,current_max        | 1,9        | roll back
        current_min,current_max,erp_id | 1,9,       | roll back
        description                    | Bolt       | roll back
        erp_id                         | 42         | roll back
        erp_id,location                | a.b,WH     | WH/Stock
        erp_id,location                | a.b,Stock  | WH/Stock
        """)
    void odooWarnsBeforeAnImportThatWouldFail(String headers, String cells, String warning) throws IOException {
        assertContains(
                warning,
                upload(Erp.ODOO_18, table("sku,demand_per_day," + headers + "\nA,2," + cells))
                        .warnings());
    }

    @Test
    void aSoundImportIntoOdooDrawsNoWarning() throws IOException {
        Uploaded upload = upload(
                Erp.ODOO_18,
                table(
                        "sku,demand_per_day,erp_id,location,current_min,current_max\nA,2,a.b,WH/Stock,1,9\nNew,2,,WH/Stock,,"));
        assertEquals(List.of("a.b,A,WH/Stock,6,177,172,auto", ",New,WH/Stock,6,177,172,auto"), upload.rules());
        assertEquals("", upload.warnings());
    }

    @Test
    void odooMayNotCountAnOpenOrder() throws IOException {
        assertContains(
                "due within its own lead time",
                upload(Erp.ODOO_17, export("odoo-open-order")).warnings());
    }

    @Test
    void everySheetDeclaresItsTrueDimension() throws IOException {
        Path upload = folder.resolve("upload.xlsx");
        Path plan = folder.resolve("plan.xlsx");
        PLANNER.withErp(Erp.ERPNEXT).withUpload(upload).plan(withTerms(export("erpnext")), plan);
        assertContains("<dimension ref=\"A1:E3\"", sheet(upload, 1));
        for (int number = 1; number <= 3; number++) {
            String sheet = sheet(plan, number);
            int lastRow = sheet.lastIndexOf("<row r=\"") + "<row r=\"".length();
            String rows = sheet.substring(lastRow, sheet.indexOf('"', lastRow));
            assertTrue(sheet.matches("(?s).*<dimension ref=\"A1:[A-Z]+" + rows + "\".*"), sheet);
        }
    }

    private static String sheet(Path workbook, int number) throws IOException {
        try (ZipFile book = new ZipFile(workbook.toFile())) {
            return new String(
                    book.getInputStream(book.getEntry("xl/worksheets/sheet" + number + ".xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
        }
    }
}
