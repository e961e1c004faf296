package org.stockline.planning.input.period;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.table.TableFile;

/** Expected axes are read off a calendar. */
class AxisReaderTest {
    private static final TableFile FILE = TableFile.of(Path.of("table"));

    private static TimeAxis read(String labels, PeriodLength given) {
        return new AxisReader(FILE, "headers", 1, given, warning -> {})
                .read(Stream.of(labels.split(";"))
                        .map(text -> PeriodLabel.of(text).orElseThrow())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAN96", "1996-01", "01/1996", "199601", "Jan-96", "January 1996", "1996M01", "1996 P01"})
    void readsAMonth(String label) {
        assertEquals("1 month, 1996-01 to 1996-01", read(label, null).describe(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-W02", "KW 02/2025", "2025-KW02", "Week 2 2025"})
    void readsAWeek(String label) {
        assertEquals("1 week, 2025-01-06 to 2025-01-06", read(label, null).describe(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Max", "Margin", "Total", "2024-54", "Q5 2024", "Price 2024", "-", "_"})
    void otherHeadersAreNoPeriods(String header) {
        assertEquals(Optional.empty(), PeriodLabel.of(header));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "202551;202552;202601 | | 3 weeks, 2025-12-15 to 2025-12-29 | 0 1 2",
                "202501;202502;202503 | | 3 months, 2025-01 to 2025-03 | 0 1 2",
                "202501;202502;202503 | WEEK | 3 weeks, 2024-12-30 to 2025-01-13 | 0 1 2",
                "2025-11;2025-12;2025-13 | MONTH | 2 months, 2025-11 to 2025-12 | 0 1 -1",
                "2025-W52;2025-W53;2026-W01 | | 2 weeks, 2025-12-22 to 2025-12-29 | 0 1 1",
                "Feb 25;Mar 25;Q1 2025;Apr 25 | | 3 months, 2025-02 to 2025-04 | 0 1 -1 2",
                "23-Dec;30-Dec;6-Jan | | 3 weeks, \"23-Dec\" to \"6-Jan\" | 0 1 2",
                "Mar 4;Feb 26;Feb 19 | | 3 weeks, \"Feb 19\" to \"Mar 4\" | 2 1 0",
                "27-Feb;28-Feb;01-Mar | | 3 days, \"27-Feb\" to \"01-Mar\" | 0 1 2",
                "Nov 24;Dec 24;Jan 25 | | 3 months, 2024-11 to 2025-01 | 0 1 2",
                "11/24;12/24;01/25 | | 3 months, 2024-11 to 2025-01 | 0 1 2",
                "20/01;27/01;03/02 | | 3 weeks, \"20/01\" to \"03/02\" | 0 1 2",
                "1/1/2025;2/1/2025;3/1/2025 | | 3 months, 2025-01 to 2025-03 | 0 1 2",
                "01/01/2025;01/02/2025;01/03/2025 | | 3 months, 2025-01 to 2025-03 | 0 1 2",
                "1/1/2025;2/1/2025;3/1/2025 | DAY | 3 days, 2025-01-01 to 2025-01-03 | 0 1 2",
                "2025-04-30;2025-05-30;2025-06-30;2025-07-31 | | 4 months, 2025-04 to 2025-07 | 0 1 2 3",
                "2025-01-05;2025-01-12 | | 2 weeks ending 2025-01-05 to 2025-01-12 | 0 1",
                "2025-01-06;2025-01-14;2025-01-20;2025-01-27 | WEEK | 4 weeks, 2025-01-06 to 2025-01-27 | 0 1 2 3",
                "W51;W52;W1 | | 3 weeks, \"W51\" to \"W1\" | 0 1 2",
                "Week-3;Week-2;Week-1 | | 3 weeks, \"Week-1\" to \"Week-3\" | 2 1 0",
                "Period 1;Period 10;Period 2 | DAY | 10 days, \"Period 1\" to \"Period 10\" | 0 9 1",
                "M-1;M-2;M-3 | | 3 months, \"M-3\" to \"M-1\" | 2 1 0",
                "latest;last -1;last -2 | MONTH | 3 months, \"last -2\" to \"latest\" | 2 1 0",
                "2 weeks ago;1 week ago;this week | | 3 weeks, \"2 weeks ago\" to \"this week\" | 0 1 2",
                "31-Jan;28-Feb;31-Mar | | 3 months, month 1 to month 3 | 0 1 2",
                "01-Nov;01-Dec;01-Jan | | 3 months, month 11 to month 1 | 0 1 2",
                "W/C 13/01/2025;w/c 20/01/2025 | | 2 weeks, 2025-01-13 to 2025-01-20 | 0 1",
                "122024;012025 | | 2 months, 2024-12 to 2025-01 | 0 1",
                "apr-25;maj-25 | | 2 months, 2025-04 to 2025-05 | 0 1",
                "06.01.2025 - 12.01.2025;13.01.2025 - 19.01.2025 | | 2 weeks, 2025-01-06 to 2025-01-13 | 0 1",
                "2024 P13;2025 P01 | | 2 periods of 28 days, \"2024 P13\" to \"2025 P01\" | 0 1",
                "FY24;FY25 | | 2 years, 2024-01 to 2025-01 | 0 1"
            })
    void theRunSettlesWhatOneLabelLeavesOpen(String labels, PeriodLength given, String description, String periods) {
        TimeAxis axis = read(labels, given);
        assertEquals(description, axis.describe(axis.count()));
        assertEquals(
                periods,
                IntStream.range(0, labels.split(";").length)
                        .mapToObj(i -> "" + axis.periodOf(i))
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource({
        "Period 1;Period 2;Period 3, , periods",
        "latest;last -1;last -2, , periods",
        "202412;202413;202501, , periods",
        "01/03;02/03;03/03, , periods",
        "2025-01-06, , periods",
        "Jan 2025;Feb 2025, WEEK, periods",
        "01/01/2025;01/02/2025, , dateOrder"
    })
    void whatStaysOpenIsAskedFor(String labels, PeriodLength given, String setting) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> read(labels, given));
        assertTrue(
                refusal.message().settings().stream()
                        .anyMatch(named -> named.name().equals(setting)),
                refusal::toString);
    }
}
