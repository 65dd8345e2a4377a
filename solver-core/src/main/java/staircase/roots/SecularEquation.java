package staircase.roots;

import staircase.control.Progress;

/**
 * The equation 1 + sum of a_j / (x - b_j) = 0, solved in doubles by Aberth's iteration. It has the roots of the
 * polynomial whose Weierstrass corrections at the nodes b_j are the a_j, and unlike the polynomial it is well
 * conditioned once the nodes are near the roots (Bini and Robol, Solving secular and polynomial equations: a
 * multiprecision algorithm, 2014).
 */
final class SecularEquation {
    private static final int MOST_SWEEPS = 100;

    private final double one;
    private final double[] nodeRe;
    private final double[] nodeIm;
    private final double[] weightRe;
    private final double[] weightIm;

    /** The approximations, which start at the nodes. */
    final double[] re;

    final double[] im;

    /** The equation multiplied by {@code one}, which the weights include. */
    SecularEquation(double one, double[] nodeRe, double[] nodeIm, double[] weightRe, double[] weightIm) {
        this.one = one;
        this.nodeRe = nodeRe;
        this.nodeIm = nodeIm;
        this.weightRe = weightRe;
        this.weightIm = weightIm;
        re = nodeRe.clone();
        im = nodeIm.clone();
    }

    /** Moves the approximations that are not {@code settled} until doubles can improve none of them. */
    void solve(boolean[] settled, Progress progress) {
        boolean[] still = settled.clone();
        boolean moving = true;
        for (int sweep = 0; moving && sweep < MOST_SWEEPS; sweep++) {
            moving = false;
            for (int i = 0; i < re.length; i++) {
                progress.worked(still[i] ? 0 : 10L * re.length);
                still[i] = still[i] || !step(i);
                moving |= !still[i];
            }
        }
    }

    /**
     * One step for approximation i; false if it was the last worth taking. With d = x - b_i and R the sum without term i,
     * the polynomial is a_i + d (1 + R) times the product of the other x - b_j.
     */
    private boolean step(int i) {
        double x = re[i];
        double y = im[i];
        double sumRe = one;
        double sumIm = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        double pullRe = 0;
        double pullIm = 0;
        double size = one;
        for (int j = 0; j < re.length; j++) {
            if (j == i) {
                continue;
            }
            double dx = x - nodeRe[j];
            double dy = y - nodeIm[j];
            double ex = x - re[j];
            double ey = y - im[j];
            double toNode = 1 / (dx * dx + dy * dy);
            double toOther = 1 / (ex * ex + ey * ey);
            double u = dx * toNode;
            double v = -dy * toNode;
            double termRe = weightRe[j] * u - weightIm[j] * v;
            double termIm = weightRe[j] * v + weightIm[j] * u;
            sumRe += termRe;
            sumIm += termIm;
            slopeRe -= termRe * u - termIm * v;
            slopeIm -= termRe * v + termIm * u;
            pullRe += u - ex * toOther;
            pullIm += v + ey * toOther;
            size += Math.abs(termRe) + Math.abs(termIm);
        }
        double dx = x - nodeRe[i];
        double dy = y - nodeIm[i];
        double valueRe = weightRe[i] + dx * sumRe - dy * sumIm;
        double valueIm = weightIm[i] + dx * sumIm + dy * sumRe;
        double noise = 0x1p-49 * (Math.abs(weightRe[i]) + Math.abs(weightIm[i]) + (Math.abs(dx) + Math.abs(dy)) * size);
        if (Math.abs(valueRe) + Math.abs(valueIm) <= noise) {
            return false;
        }
        double bottomRe = sumRe + dx * slopeRe - dy * slopeIm + valueRe * pullRe - valueIm * pullIm;
        double bottomIm = sumIm + dx * slopeIm + dy * slopeRe + valueRe * pullIm + valueIm * pullRe;
        double scale = 1 / (Math.abs(bottomRe) + Math.abs(bottomIm));
        bottomRe *= scale;
        bottomIm *= scale;
        scale /= bottomRe * bottomRe + bottomIm * bottomIm;
        double stepRe = (valueRe * bottomRe + valueIm * bottomIm) * scale;
        double stepIm = (valueIm * bottomRe - valueRe * bottomIm) * scale;
        double length = Math.abs(stepRe) + Math.abs(stepIm);
        // Written so that a step that is not a number is refused too.
        if (!(length < 0x1p200)) {
            re[i] = x * (1 + 0x1p-30) + y * 0x1p-31;
            im[i] = y * (1 + 0x1p-30) - x * 0x1p-31;
            return false;
        }
        re[i] = x - stepRe;
        im[i] = y - stepIm;
        return length > 0x1p-48 * (Math.abs(x) + Math.abs(y));
    }
}
