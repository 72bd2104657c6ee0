/** Physical units. A unit such as unit::km is a positive symbol, which these functions can write in terms of others. */
import {
  type Context,
  div,
  type Expr,
  freeSymbols,
  integer,
  isConstant,
  mul,
  pow,
  type Replacement,
  type SymbolExpr,
  substituteAll,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { assuming, lt } from '../../functions/index.ts';
import { type Entry, entry } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { readFormula } from '../read-formula.ts';
import { eachFormula, finished } from './arguments.ts';

/** Each unit in terms of those before it. The seven base units of the SI are not listed. */
const DEFINITIONS: ReadonlyMap<string, string> = new Map(
  `g=kg/1000 t=1000*kg lb=45359237/10^8*kg oz=lb/16 inch=254/10^4*m ft=12*inch yd=3*ft mile=5280*ft min=60*s h=60*min d=24*h
   week=7*d Hz=1/s N=kg*m/s^2 lbf=980665/10^5*lb*m/s^2 Pa=N/m^2 bar=10^5*Pa atm=101325*Pa psi=lbf/inch^2 J=N*m Nm=J W=J/s Wh=W*h
   cal=41868/10^4*J C=A*s V=W/A Ohm=V/A S=1/Ohm F=C/V Wb=V*s T=Wb/m^2 H=Wb/A l=m^3/1000 ha=10^4*m^2 rad=1 degree=PI/180 kmh=1000*m/h mph=mile/h
   meter=m second=s sec=s minute=min hour=h day=d gram=g kilogram=kg foot=ft Newton=N Joule=J Watt=W Volt=V Ampere=A Pascal=Pa Hertz=Hz
   Kelvin=K Farad=F Henry=H Coulomb=C Tesla=T ohm=Ohm liter=l L=l`
    .split(/\s+/)
    .map((definition) => [definition.split('=')[0], definition.split('=')[1]]),
);
const BASE_UNITS = ['m', 'kg', 's', 'A', 'K', 'mol', 'cd'];
const PREFIXES: Readonly<Record<string, number>> = {
  G: 9,
  M: 6,
  k: 3,
  h: 2,
  d: -1,
  c: -2,
  m: -3,
  mc: -6,
  u: -6,
  micro: -6,
  n: -9,
  p: -12,
};
const UNIT = 'unit::';

/** A unit that is not known stands for itself. */
function inBaseUnits(name: string, context: Context): Expr {
  const definition = DEFINITIONS.get(name);
  if (definition) {
    const formula = readFormula(definition, { context, functions: () => undefined });
    return substituteAll(
      formula,
      freeSymbols(formula).map((part) => [part, inBaseUnits(part.name, context)]),
    );
  }
  const isKnown = (rest: string) => DEFINITIONS.has(rest) || BASE_UNITS.includes(rest);
  const prefix = BASE_UNITS.includes(name)
    ? undefined
    : Object.keys(PREFIXES).find((each) => name.startsWith(each) && isKnown(name.slice(each.length)));
  return prefix
    ? mul(pow(integer(10), integer(PREFIXES[prefix])), inBaseUnits(name.slice(prefix.length), context))
    : symbol(UNIT + name);
}

function unitsIn(e: Expr): SymbolExpr[] {
  return freeSymbols(e).filter(({ name }) => name.startsWith(UNIT));
}

/** Makes it known that the unit is positive, so that it can leave a root. */
export function unitNamed(name: string, machine: Machine): Expr {
  const unit = symbol(name);
  machine.assumptions = assuming(machine.assumptions, lt(ZERO, unit));
  return unit;
}

function inSI(e: Expr, machine: Machine): Expr {
  const result = substituteAll(
    e,
    unitsIn(e).map((unit) => [unit, inBaseUnits(unit.name.slice(UNIT.length), machine.context)]),
  );
  for (const { name } of unitsIn(result)) unitNamed(name, machine);
  return finished(result, machine);
}

/** Units of the same kind are all written as the first of them. */
function unified(e: Expr, machine: Machine, preferred: readonly Expr[] = []): Expr {
  const units = unitsIn(e);
  const replacements = units.flatMap((unit): Replacement[] => {
    const like = [...preferred, ...units].find((other) => isConstant(inSI(div(unit, other), machine)));
    return like ? [[unit, mul(inSI(div(unit, like), machine), like)]] : [];
  });
  return finished(substituteAll(e, replacements), machine);
}

export const UNITS: readonly Entry[] = [
  entry(
    'unit::convert(e, unit)',
    'e as a multiple of the unit, as in unit::convert(3*unit::ft, unit::m).',
    2,
    ([e, unit], machine) =>
      eachFormula(e, machine, (formula) => {
        const ratio = inSI(div(formula, unit), machine);
        return unitsIn(ratio).length === 0 ? mul(ratio, unit) : unified(formula, machine, unitsIn(unit));
      }),
  ),
  entry('unit::convert2SIunits(e)', 'e in the base units of the SI.', 1, ([e], machine) =>
    eachFormula(e, machine, (formula) => inSI(formula, machine)),
  ),
  entry('unit::simplify(e)', 'e with one unit of each kind.', 1, ([e], machine) =>
    eachFormula(e, machine, (formula) => unified(formula, machine)),
  ),
];
