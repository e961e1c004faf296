package org.stockline.engine.model.lostsales.time;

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

    /** Returns U at s, given U₀ there. */
    Complex at(Complex s, Complex ofSurvival) {
        Complex z = Complex.ONE.subtract(s.divide(arrivalRate));
        double logSize = Math.log(z.abs());
        if (reorderPoint == 0) {
            return ofSurvival;
        }
        return -logSize * reorderPoint > MOST_GROWTH
                ? series(z, logSize)
                : recurrence(z.reciprocal(), logSize, ofSurvival);
    }

    private Complex recurrence(Complex factor, double logSize, Complex ofSurvival) {
        long first = logSize * reorderPoint > NEGLIGIBLE ? reorderPoint - (long) Math.ceil(NEGLIGIBLE / logSize) : 0;
        double real = first == 0 ? arrivalRate * ofSurvival.getReal() : 0;
        double imaginary = first == 0 ? arrivalRate * ofSurvival.getImaginary() : 0;
        for (long level = first; level < reorderPoint; level++) {
            double less = real - demand.tail(level);
            real = less * factor.getReal() - imaginary * factor.getImaginary();
            imaginary = less * factor.getImaginary() + imaginary * factor.getReal();
        }
        return new Complex(real / arrivalRate, imaginary / arrivalRate);
    }

    private Complex series(Complex z, double logSize) {
        double real = 0;
        double imaginary = 0;
        for (long level = reorderPoint + (long) (NEGLIGIBLE / -logSize); level >= reorderPoint; level--) {
            double turned = real * z.getReal() - imaginary * z.getImaginary();
            imaginary = real * z.getImaginary() + imaginary * z.getReal();
            real = turned + demand.tail(level);
        }
        return new Complex(real / arrivalRate, imaginary / arrivalRate);
    }
}
