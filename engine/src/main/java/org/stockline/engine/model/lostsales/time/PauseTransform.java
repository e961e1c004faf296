package org.stockline.engine.model.lostsales.time;

import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;
import org.stockline.engine.demand.UnitDemand;

/**
 * U(s), the Laplace transform of P(pause &gt; u), where the pause is the time with an empty shelf in one cycle: the lead
 * time less r gaps between customers, if that is positive. With z = 1 − s/λ and T the tails of the lead-time demand,
 *
 * <pre>U₀ = the transform of S        Uⱼ₊₁ = (Uⱼ − T(j)/λ)/z        Uᵣ = Σ T(j)·zʲ⁻ʳ/λ over j ≥ r, if |z| &lt; 1</pre>
 */
record PauseTransform(UnitDemand demand, double arrivalRate, long reorderPoint) {
    /** The recurrence magnifies errors by |z|⁻ʳ. Beyond this logarithm of that, the series takes over. */
    private static final double MOST_GROWTH = 2;

    /** Terms that are damped by this logarithm are below rounding error. */
    private static final double NEGLIGIBLE = 36;

    private static final double ROUNDING = Math.exp(-NEGLIGIBLE);

    /** Returns U at s. It asks for U₀ there only where that counts. */
    Complex at(Complex s, Supplier<Complex> ofSurvival) {
        if (reorderPoint == 0) {
            return ofSurvival.get();
        }
        double x = 1 - s.getReal() / arrivalRate;
        double y = -s.getImaginary() / arrivalRate;
        double square = x * x + y * y;
        double logSize = Math.log(square) / 2;
        return -logSize * reorderPoint > MOST_GROWTH
                ? series(x, y)
                : recurrence(x / square, -y / square, logSize, ofSurvival);
    }

    /** Here x + iy is 1/z. */
    private Complex recurrence(double x, double y, double logSize, Supplier<Complex> ofSurvival) {
        long first = logSize * reorderPoint > NEGLIGIBLE ? reorderPoint - (long) Math.ceil(NEGLIGIBLE / logSize) : 0;
        Complex start = first == 0 ? ofSurvival.get() : Complex.ZERO;
        double real = arrivalRate * start.getReal();
        double imaginary = arrivalRate * start.getImaginary();
        for (long level = first; level < reorderPoint; level++) {
            double less = real - demand.tail(level);
            real = less * x - imaginary * y;
            imaginary = less * y + imaginary * x;
        }
        return new Complex(real / arrivalRate, imaginary / arrivalRate);
    }

    /** Here x + iy is z. Both T and the powers fall, so the sum ends once a term is lost in the first one's rounding. */
    private Complex series(double x, double y) {
        double negligible = ROUNDING * Math.abs(demand.tail(reorderPoint));
        double real = 0;
        double imaginary = 0;
        double powerReal = 1;
        double powerImaginary = 0;
        for (long level = reorderPoint; ; level++) {
            double tail = demand.tail(level);
            if (tail * (Math.abs(powerReal) + Math.abs(powerImaginary)) <= negligible) {
                return new Complex(real / arrivalRate, imaginary / arrivalRate);
            }
            real += tail * powerReal;
            imaginary += tail * powerImaginary;
            double turned = powerReal * x - powerImaginary * y;
            powerImaginary = powerReal * y + powerImaginary * x;
            powerReal = turned;
        }
    }
}
