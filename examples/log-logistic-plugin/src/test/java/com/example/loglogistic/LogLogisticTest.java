package com.example.loglogistic;

import org.junit.jupiter.api.Test;
import org.stockline.kit.Conformance;

class LogLogisticTest {
    @Test
    void keepsTheRules() {
        Conformance.check(new LogLogisticProvider()).assertPassed();
    }
}
