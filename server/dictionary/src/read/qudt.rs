//! Turns the code that QUDT gives a unit into its usual symbol.

const PREFIXES: &str = "Micro=µ Milli=m Centi=c Deci=d Hecto=h Kilo=k Mega=M Giga=G";
const UNITS: &str = "M=m GM=g TONNE=t SEC=s MIN=min HR=h DAY=d L=l K=K DEG_C=°C DEG_F=°F DEG=° \
    RAD=rad N=N PA=Pa BAR=bar J=J W=W A=A V=V HZ=Hz LM=lm LUX=lx CD=cd MOL=mol IN=in FT=ft LB=lb \
    PERCENT=%";

/// `W/m2·K` for `W-PER-M2-K`. A code that we do not know is marked, lest it be read as a symbol.
pub(super) fn symbol(code: &str) -> Option<String> {
    let known = || match code.split_once("PER-") {
        Some(("", below)) => Some(format!("1/{}", product(below)?)),
        Some((above, below)) => Some(format!("{}/{}", product(above)?, product(below)?)),
        None => product(code),
    };
    (code != "UNITLESS").then(|| known().unwrap_or_else(|| format!("qudt:{code}")))
}

fn product(code: &str) -> Option<String> {
    let factors: Option<Vec<_>> = code.split_terminator('-').map(factor).collect();
    Some(factors?.join("·"))
}

fn factor(code: &str) -> Option<String> {
    let (prefix, rest) = pairs(PREFIXES)
        .find_map(|(name, symbol)| Some((symbol, code.strip_prefix(name)?)))
        .unwrap_or(("", code));
    let unit = rest.trim_end_matches(|letter: char| letter.is_ascii_digit());
    let (_, symbol) = pairs(UNITS).find(|(name, _)| *name == unit)?;
    Some(format!("{prefix}{symbol}{}", &rest[unit.len()..]))
}

fn pairs(table: &str) -> impl Iterator<Item = (&str, &str)> {
    table.split(' ').filter_map(|pair| pair.split_once('='))
}
