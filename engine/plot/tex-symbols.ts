/** The characters that TeX's commands stand for. */

function table(pairs: string): Readonly<Record<string, string>> {
  return Object.fromEntries(
    pairs
      .trim()
      .split(/\s+/)
      .map((pair) => pair.split(':')),
  );
}

export const GREEK = table(`
  alpha:α beta:β gamma:γ delta:δ epsilon:ϵ varepsilon:ε zeta:ζ eta:η theta:θ vartheta:ϑ iota:ι kappa:κ
  lambda:λ mu:μ nu:ν xi:ξ pi:π varpi:ϖ rho:ρ sigma:σ varsigma:ς tau:τ upsilon:υ phi:ϕ varphi:φ chi:χ psi:ψ
  omega:ω Gamma:Γ Delta:Δ Theta:Θ Lambda:Λ Xi:Ξ Pi:Π Sigma:Σ Upsilon:Υ Phi:Φ Psi:Ψ Omega:Ω`);

export const SYMBOLS = {
  ...table(`
    infty:∞ partial:∂ nabla:∇ int:∫ oint:∮ sum:∑ prod:∏ surd:√ pm:± mp:∓ times:× div:÷ cdot:· ast:∗ circ:°
    bullet:• leq:≤ le:≤ geq:≥ ge:≥ neq:≠ ne:≠ approx:≈ sim:∼ cong:≅ equiv:≡ propto:∝ in:∈ ni:∋ subset:⊂
    subseteq:⊆ supset:⊃ cup:∪ cap:∩ forall:∀ exists:∃ neg:¬ wedge:∧ vee:∨ oplus:⊕ otimes:⊗ perp:⊥ angle:∠
    leftarrow:← rightarrow:→ to:→ uparrow:↑ downarrow:↓ leftrightarrow:↔ Leftarrow:⇐ Rightarrow:⇒
    Leftrightarrow:⇔ ldots:… cdots:⋯ dots:… prime:′ mid:| vert:| langle:⟨ rangle:⟩ lfloor:⌊ rfloor:⌋ lceil:⌈
    rceil:⌉ Re:ℜ Im:ℑ aleph:ℵ hbar:ℏ ell:ℓ copyright:©`),
  ',': '\u2009',
  ';': ' ',
  quad: '\u2003',
};

/** Combining marks. */
export const ACCENTS = table(
  'dot:\u0307 ddot:\u0308 hat:\u0302 bar:\u0304 overline:\u0305 tilde:\u0303 vec:\u20d7',
);
