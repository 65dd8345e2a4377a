package staircase.export;

import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Tells pdfLaTeX how to print the characters of a document that are not ASCII. Every letter that a name may have is set
 * in a font of the smallest TeX installation, so no package is needed.
 */
final class LatexLetters {
    /** A letter of the AMS's Cyrillic font by its place, after any accent, in the size and slant of the text. */
    private static final String CYRILLIC_COMMAND = "\\newcommand\\cyrillic[2][]{\\mbox{\\font\\face="
            + "wncy\\ifdim\\fontdimen1\\font>0pt i\\else r\\fi10 at \\csname f@size\\endcsname pt #1\\face\\char#2}}\n";

    /** The places in that font of the capitals from U+0400 on. The small letters lie 8 or 32 further on. */
    private static final String CYRILLIC_PLACES =
            "E\23\6G\5\26\4\4J\1\0\7KIU\2ABVGDE\21ZI\22KLMNOPRSTUFHCQXW_Y^\3\20\27";

    private static final int[] CYRILLIC_ACCENTS = {18, 0, 0, 19, 0, 0, 0, 127, 0, 0, 0, 0, 19, 18, 21};

    /** Characters, each followed by its LaTeX and a space: those that LaTeX lacks, or has only in another encoding. */
    private static final String SPELLINGS = " ÐT1\\DH ÞT1\\TH ðT1\\dh þT1\\th ĐT1\\DJ đT1\\dj ŊT1\\NG ŋT1\\ng"
            + " ĄT1\\k{A} ąT1\\k{a} ĘT1\\k{E} ęT1\\k{e} ĮT1\\k{I} įT1\\k{i} ŲT1\\k{U} ųT1\\k{u}"
            + " Ħ\\rlap{\\raise.3em\\hbox{--}}H ħ$\\hbar$ ĸ\\textsc{k} ĿL$\\cdot$ ŀl$\\cdot$ ŉ'n"
            + " Ŧ\\rlap{\\kern.1em--}T ŧ\\rlap{-}t ſ$\\smallint$"
            + " ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT Υ$\\Upsilon$ ΧX Ϊ\\\"I Ϋ$\\ddot\\Upsilon$ ά$\\acute\\alpha$"
            + " έ$\\acute\\varepsilon$ ή$\\acute\\eta$ ί$\\acute\\iota$ ΰ$\\acute{\\ddot\\upsilon}$ ο$o$ ς$\\varsigma$"
            + " ±$\\pm$ ∓$\\mp$ ×$\\times$ ÷$\\div$ ·$\\cdot$ −$-$ °$^\\circ$ ²$^2$ ³$^3$ √$\\surd$ ∞$\\infty$ ≈$\\approx$"
            + " …\\dots –-- —--- ‘` ’' “`` ”'' ";

    private LatexLetters() {}

    /** The lines of a preamble that declare the characters of {@code body}. */
    static String declarations(String body) {
        String lines = body.codePoints()
                .filter(c -> c > 127)
                .boxed()
                .distinct()
                .map(LatexLetters::declaration)
                .collect(Collectors.joining());
        return lines.contains("\\cyrillic") ? CYRILLIC_COMMAND + lines : lines;
    }

    private static String declaration(int c) {
        String digits = Integer.toHexString(c).toUpperCase(Locale.ROOT);
        String code = "0".repeat(Math.max(0, 4 - digits.length())) + digits;
        int entry = c > Character.MAX_VALUE ? -1 : SPELLINGS.indexOf(" " + (char) c);
        String latex;
        if (entry >= 0) {
            latex = SPELLINGS
                    .substring(entry + 2, SPELLINGS.indexOf(' ', entry + 2))
                    .replace("T1", "\\fontencoding{T1}\\selectfont");
        } else if (c >= 0x400 && c < 0x460) {
            latex = cyrillic(c - 0x400);
        } else if (c >= 0xC0 && c < 0x180) {
            return ""; // LaTeX knows the other Latin letters
        } else {
            latex = "(U+" + code + ")";
        }
        return "\\DeclareUnicodeCharacter{" + code + "}{\\mbox{" + latex + "}}\n";
    }

    private static String cyrillic(int index) {
        int capital = index < 0x30 ? index : index < 0x50 ? index - 0x20 : index - 0x50;
        int place = CYRILLIC_PLACES.charAt(capital);
        int accent = capital < CYRILLIC_ACCENTS.length ? CYRILLIC_ACCENTS[capital] : 0;
        int small = index == 0x57 ? '=' : place + (place < 32 ? 8 : 32); // the small yi is an i without its dot
        return "\\cyrillic" + (accent == 0 ? "" : "[\\accent" + accent + " ]") + "{"
                + (index == capital ? place : small) + "}";
    }
}
