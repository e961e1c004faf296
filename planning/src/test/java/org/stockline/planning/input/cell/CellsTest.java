package org.stockline.planning.input.cell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.planning.input.period.PeriodLabel;
import org.stockline.planning.table.DateOrder;
import org.stockline.planning.table.DecimalMark;

class CellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1,234.5      | POINT | 1234.5
            1.234,5      | COMMA | 1234.5
            1 234,5      | COMMA | 1234.5
            1'234.5      | POINT | 1234.5
            12,34,567    | POINT | 1234567
            £1,200       | POINT | 1200
            12,50 €      | COMMA | 12.5
            12,-         | COMMA | 12
            EUR 3.5      | POINT | 3.5
            Rs.50        | POINT | 50
            -$4          | POINT | -4
            ($4.00)      | POINT | -4
            4-           | POINT | -4
            −4           | POINT | -4
            97,5 %       | COMMA | 0.975
            .5           | POINT | 0.5
            1.5E+03      | POINT | 1500
            １２．５     | POINT | 12.5
            """)
    void readsNumbers(String text, DecimalMark mark, double expected) {
        assertEquals(expected, Numbers.read(text, mark));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1e999",
                "#DIV/0!",
                "12 days",
                "about 5",
                "5k",
                "5 k€",
                "1-2",
                "1,23,4",
                "1.2.3",
                "--4",
                "10+",
                "<5",
                "0x10",
                "1d",
                "2024-01-05",
                "1/2",
                "1 2",
                "5%€"
            })
    void refusesWhatIsNoNumber(String text) {
        for (DecimalMark mark : DecimalMark.values()) {
            assertEquals(Double.NaN, Numbers.read(text, mark));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "20240131",
                "2024-01-31T23:59:59Z",
                "2024-01-31 08:34:00",
                "31/01/2024",
                "31.1.24",
                "31-Jan-24",
                "31JAN2024",
                "Jan 31st, 2024",
                "Wednesday, 31 January 2024 8:05 PM",
                "31. Jänner 2024",
                "31 de enero de 2024",
                "2024年1月31日",
                "45322",
                "45322.75"
            })
    void readsDates(String text) {
        assertEquals("2024-01-31", Dates.show(Dates.read(text, DateOrder.DMY)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "N/A", "2023-02-29", "0000-00-00", "Jan 2024", "12", "1/2/3/4", "due 31/01/2024"})
    void refusesWhatIsNoDate(String text) {
        assertEquals(Dates.NONE, Dates.read(text, DateOrder.DMY));
    }

    @ParameterizedTest
    @CsvSource({
        "01/02/2024 13/02/2024, DMY",
        "12-01-2006 11/13/2006 2-Jun-06, MDY",
        "01.02.2024, DMY",
        "99-01-02 98-03-04, YMD",
        "01/02/2024 03/04/2024,",
        "13/02/2024 02/13/2024,",
        "24-01-15 24-02-20,"
    })
    void decidesTheOrderForTheWholeColumn(String dates, DateOrder expected) {
        DateEvidence evidence = new DateEvidence();
        for (String date : dates.split(" ", -1)) {
            evidence.add(date, 1);
        }
        assertEquals(Optional.ofNullable(expected), evidence.order(Set.of()));
    }

    @Test
    void noTextMakesAReaderThrowAndTheQuickPathAgrees() {
        String[] pieces = {
            "0", "1", "7", "12", "345", "2024", ".", ",", "-", "/", " ", "e", "%", "(", ")", "'", ":", "w", "q", "jan",
            "€", "５", "\ud83d"
        };
        Random random = new Random(5);
        for (int i = 0; i < 50_000; i++) {
            StringBuilder joined = new StringBuilder();
            random.ints(random.nextInt(8), 0, pieces.length).forEach(piece -> joined.append(pieces[piece]));
            String text = joined.toString();
            double quick = Numbers.plain(text, true);
            double full = Numbers.read(text, DecimalMark.POINT);
            assertTrue(Double.isNaN(quick) || quick == full, text);
            assertFalse(Double.isInfinite(Numbers.read(text, DecimalMark.COMMA)), text);
            new DateEvidence().add(text, 1);
            PeriodLabel.of(text);
        }
    }
}
