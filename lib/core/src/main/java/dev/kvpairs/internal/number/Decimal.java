package dev.kvpairs.internal.number;

import java.math.BigInteger;

/**
 * The value of a JSON number in a form that equal values share: {@code ±digits × 10^exponent}, with no zero at either
 * end of the digits. Zero has no digits. Nothing here expands the exponent, however large it is.
 */
record Decimal(boolean negative, String digits, BigInteger exponent) {
    private static final Decimal ZERO = new Decimal(false, "", BigInteger.ZERO);

    /** Reads a valid JSON number. */
    static Decimal parse(String number) {
        boolean negative = number.charAt(0) == '-';
        int e = Math.max(number.indexOf('e'), number.indexOf('E'));
        String mantissa = number.substring(negative ? 1 : 0, e < 0 ? number.length() : e);
        int point = mantissa.indexOf('.');
        int decimals = point < 0 ? 0 : mantissa.length() - point - 1;
        String digits = mantissa.replace(".", "");
        int start = 0;
        int end = digits.length();
        while (start < end && digits.charAt(start) == '0') {
            start++;
        }
        if (start == end) {
            return ZERO;
        }
        while (digits.charAt(end - 1) == '0') {
            end--;
        }
        BigInteger written = e < 0 ? BigInteger.ZERO : new BigInteger(number.substring(e + 1));
        BigInteger exponent = written.add(BigInteger.valueOf((long) digits.length() - end - decimals));
        return new Decimal(negative, digits.substring(start, end), exponent);
    }

    boolean isZero() {
        return digits.isEmpty();
    }

    boolean isWhole() {
        return exponent.signum() >= 0;
    }

    int compareTo(Decimal other) {
        int sign = signum();
        if (sign != other.signum()) {
            return Integer.compare(sign, other.signum());
        }
        int byMagnitude = magnitude().compareTo(other.magnitude());
        return sign * (byMagnitude != 0 ? byMagnitude : Integer.signum(digits.compareTo(other.digits)));
    }

    private int signum() {
        return isZero() ? 0 : negative ? -1 : 1;
    }

    /** How many places the first digit stands before the point. */
    private BigInteger magnitude() {
        return exponent.add(BigInteger.valueOf(digits.length()));
    }

    /** Whether {@code step}, which is not zero, goes into this number a whole number of times. */
    boolean isMultipleOf(Decimal step) {
        BigInteger zeros = exponent.subtract(step.exponent);
        if (isZero() || zeros.signum() < 0) {
            // The last digit is not zero, so no multiple of a coarser step can end in it.
            return isZero();
        }
        BigInteger modulus = new BigInteger(step.digits);
        BigInteger product = new BigInteger(digits).multiply(BigInteger.TEN.modPow(zeros, modulus));
        return product.mod(modulus).signum() == 0;
    }

    /** Whether writing this whole number out takes at most {@code count} digits. */
    boolean fitsInDigits(int count) {
        return exponent.compareTo(BigInteger.valueOf((long) count - digits.length())) <= 0;
    }

    /** The value of this whole number. The caller has checked its size with {@link #fitsInDigits}. */
    BigInteger expand() {
        if (isZero()) {
            return BigInteger.ZERO;
        }
        BigInteger magnitude = new BigInteger(digits).multiply(BigInteger.TEN.pow(exponent.intValueExact()));
        return negative ? magnitude.negate() : magnitude;
    }
}
