package org.stockline.planning.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.Setting;
import org.stockline.planning.table.TableFile.Condition;

class TableTest extends TableCase {
    private static final String ORDERS = "sku,Status,Site\nA,Done,N\nB,cancelled,N\nC,Open,S\nD,,W\n";

    private String codes(String text) throws IOException {
        return String.join(
                "", lines(text).stream().map(line -> line.substring(0, 1)).toList());
    }

    @Test
    void valuesOfOneColumnAreChoicesAndColumnsMustAllHold() throws IOException {
        conditions = List.of(new Condition("status", "Cancelled", false));
        assertEquals("ACD", codes(ORDERS));
        conditions = List.of(new Condition("Site", "N", true), new Condition("#3", "S", true));
        assertEquals("ABC", codes(ORDERS));
        conditions = List.of(new Condition("Site", "N", true), new Condition("Status", "done", false));
        assertEquals("B", codes(ORDERS));
        conditions = List.of(new Condition("Status", "", true));
        assertEquals("D", codes(ORDERS));
    }

    @Test
    void linesLeftOutAreCountedOnceAndAMistypedValueIsNamed() throws IOException {
        conditions = List.of(new Condition("Status", "Open", false), new Condition("Status", "Canceled", false));
        try (Table table = open(ORDERS)) {
            rows(table);
            rows(table);
            assertEquals(1, table.linesLeftOut());
        }
        assertEquals(1, warnings.size());
        assertContains("left out 1 of 4 lines. No line has \"Canceled\"", warnings);
        assertEquals(List.of(Setting.of("where")), warnings.get(0).settings());
        conditions = List.of(new Condition("Site", "East", true));
        assertRefused("which holds \"N\", \"S\", \"W\"", () -> lines(ORDERS));
        conditions = List.of(new Condition("Statsu", "Open", true));
        assertRefused("Did you mean \"Status\"?", () -> lines(ORDERS));
    }

    @Test
    void noneLeavesAColumnUnreadUnlessItIsAHeader() throws IOException {
        columns = Map.of("rate", "none");
        try (Table table = open("sku,rate,rates\na,1,2")) {
            assertEquals(Map.of(0, "sku"), table.namesByPlace());
            assertEquals(Optional.empty(), table.suggestion("rates"));
        }
        try (Table table = open("sku,rate,Hazard,Coating,Cert\na,1,None,None,None")) {
            assertEquals(1, table.header().line());
        }
        try (Table table = open("sku,rate,None\na,1,2")) {
            assertEquals(Map.of(0, "sku", 2, "rate"), table.namesByPlace());
        }
    }

    @Test
    void aColumnIsFoundByItsPlace() throws IOException {
        columns = Map.of("sku", "#2");
        try (Table table = open("x,x,3\na,b,c")) {
            assertEquals("b", table.column("sku").text(rows(table).get(0)));
        }
        assertEquals(List.of(), warnings);
        lines("a,12\nb,13");
        assertContains("line 1 was taken for the header", warnings);
        columns = Map.of("sku", "#4");
        assertRefused("from #1 to #3", () -> lines("x,x,3\na,b,c"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "',Jan,Feb/A,1,2'; |Jan|Feb",
                "'Report/,,Jan,Feb,Mar/A,N,1,2,3'; ||Jan|Feb|Mar",
                "'sku,2024,,2025/,Nov,Dec,Jan/A,1,2,3'; sku|Nov|Dec|Jan",
                "'sku,2024,2024,2024/,10,11,12/A,1,2,3'; sku|10|11|12",
                "'sku,Jan,,Feb,/,Qty,EUR,Qty,EUR/A,1,2,3,4'; sku|Qty|EUR|Qty|EUR",
                "'sku,2023,2024,2025/,10,11,12/A,1,2,3'; sku|2023|2024|2025",
                "'Vendor,No,Sent,Came/Alder,P1,2025-01-06,2025-01-15'; Vendor|No|Sent|Came"
            })
    void findsTheHeader(String text, String header) throws IOException {
        try (Table table = open(text.replace('/', '\n'))) {
            assertEquals(header, joined(table.header()));
        }
    }

    @Test
    void anExportThatNeverQuotesMayHaveAnyNumberOfQuotes() throws IOException {
        assertEquals(
                Collections.nCopies(3000, "A|\"Big\" bolt|1"),
                lines("sku, name, rate\n" + "A,\"Big\" bolt,1\n".repeat(3000)));
    }

    @Test
    void aHeaderThatEachPageRepeatsIsNoRow() throws IOException {
        assertEquals("AB", codes("sku,rate\nA,1\nsku,rate\nB,2"));
        assertContains("repeated on 1 line", warnings);
    }

    @ParameterizedTest
    @CsvSource({
        "A 3/B 4/Bearings_Total 7/C 5/Total_Seals 5/Grand_Total 12, '..T.TT'",
        "Sum_of_bearings 7/A 3/B 4/Sum_of_seals 5/C 5, 'T..T.'",
        "A 3/Oil_Total 3/B 4/Seal_Total 4/Plant_Total 7, '.T.TT'",
        "A 3/B 4/Total_Quartz_5W30 9/TOTAL-7 7/ALL 2, '.....'",
        "A 3/Gesamtergebnis 9/Sous-total 9/**_Total: 9, '.TTT'"
    })
    void tellsTotalsFromItemsThatAreNamedLikeThem(String lines, String expected) throws IOException {
        try (Table table =
                open("sku,rate\n" + lines.replace(' ', ',').replace('_', ' ').replace('/', '\n'))) {
            table.numbers("rate", NumberColumn.Kind.AMOUNT);
            StringBuilder found = new StringBuilder();
            rows(table).forEach(row -> found.append(table.isTotal(row, table.column("sku")) ? 'T' : '.'));
            assertEquals(expected, found.toString());
        }
    }

    private double number(String header, String cell, NumberColumn.Kind kind) throws IOException {
        columns = Map.of("rate", "#2");
        try (Table table = open("sku;" + header + "\nA;" + cell)) {
            return table.numbers("rate", kind).own(rows(table).get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "–", "—", "--", "$ -", "-   €", "#N/A", "#NV", "n/a", "NULL", "\\N", "NaN"})
    void marksOfNothingAreBlank(String cell) throws IOException {
        assertEquals(Double.NaN, number("rate", cell, NumberColumn.Kind.AMOUNT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#REF!", "#DIV/0!", "x-", "?"})
    void otherErrorsAreNot(String cell) {
        assertThrows(BadRow.class, () -> number("rate", cell, NumberColumn.Kind.AMOUNT));
    }

    @ParameterizedTest
    @CsvSource({
        "rate (%), 1, RATE, 0.01",
        "rate (%), 0.8, RATE, 0.008",
        "rate (%), 1.5, RATE, 0.015",
        "rate_pct, 20, RATE, 0.2",
        "rate (%), 20%, RATE, 0.2",
        "rate, 0.8, RATE, 0.8",
        "rate (%), 95, TARGET, 0.95",
        "rate (%), 0.95, TARGET, 0.95"
    })
    void aHeaderCanSayPercent(String header, String cell, NumberColumn.Kind kind, double share) throws IOException {
        assertEquals(share, number(header, cell, kind), 1e-15);
        assertEquals(share == 0.008, warnings.toString().contains("says percent"));
    }

    @ParameterizedTest
    @CsvSource({"$3, 4 €, true", "€3, 4 EUR, false", "3, ¥4, false"})
    void mixedCurrenciesDrawAWarning(String one, String other, boolean mixed) throws IOException {
        try (Table table = open("sku,rate\nA," + one + "\nB," + other)) {
            table.numbers("rate", NumberColumn.Kind.AMOUNT);
            rows(table);
        }
        assertEquals(mixed, warnings.toString().contains("mixes the currencies EUR, USD"));
        assertEquals(mixed ? 1 : 0, warnings.size());
    }

    @Test
    void aKeptCellIsANumberOnlyIfItCannotBeACode() throws IOException {
        try (Table table = open("sku;x\nA;-1,5\nB;00417\nC;4006381333931\nD;1E5\nE;1.2.3")) {
            Column kept = table.columnHeaded("x", "x");
            assertEquals(
                    List.of(-1.5, Double.NaN, Double.NaN, Double.NaN, Double.NaN),
                    rows(table).stream()
                            .map(row -> table.plainNumber(row, kept))
                            .toList());
        }
    }
}
