/** The names of ISO 8879 and ISO 9573 that HTML lacks, from the W3C's XML Entity Definitions for Characters. */
const TABLE = `
  Aacgr=Ά Agr=Α Bgr=Β Dgr=Δ EEacgr=Ή EEgr=Η Eacgr=Έ Egr=Ε Ggr=Γ Iacgr=Ί Idigr=Ϊ Igr=Ι KHgr=Χ
  Kgr=Κ Lgr=Λ Mgr=Μ Ngr=Ν OHacgr=Ώ OHgr=Ω Oacgr=Ό Ogr=Ο PHgr=Φ PSgr=Ψ Pgr=Π Rgr=Ρ Sgr=Σ THgr=Θ
  Tgr=Τ Uacgr=Ύ Udigr=Ϋ Ugr=Υ Xgr=Ξ Zgr=Ζ aacgr=ά agr=α b.Delta=𝚫 b.Gamma=𝚪 b.Gammad=𝟊
  b.Lambda=𝚲 b.Omega=𝛀 b.Phi=𝚽 b.Pi=𝚷 b.Psi=𝚿 b.Sigma=𝚺 b.Theta=𝚯 b.Upsi=𝚼 b.Xi=𝚵 b.alpha=𝛂
  b.beta=𝛃 b.chi=𝛘 b.delta=𝛅 b.epsi=𝛆 b.epsiv=𝛜 b.eta=𝛈 b.gamma=𝛄 b.gammad=𝟋 b.iota=𝛊 b.kappa=𝛋
  b.kappav=𝛞 b.lambda=𝛌 b.mu=𝛍 b.nu=𝛎 b.omega=𝛚 b.phi=𝛗 b.phiv=𝛟 b.pi=𝛑 b.piv=𝛡 b.psi=𝛙 b.rho=𝛒
  b.rhov=𝛠 b.sigma=𝛔 b.sigmav=𝛓 b.tau=𝛕 b.thetas=𝛉 b.thetav=𝛝 b.upsi=𝛖 b.xi=𝛏 b.zeta=𝛇 bgr=β
  dgr=δ eacgr=έ eeacgr=ή eegr=η egr=ε ggr=γ iacgr=ί idiagr=ΐ idigr=ϊ igr=ι kgr=κ khgr=χ lgr=λ
  mgr=μ ngr=ν oacgr=ό ogr=ο ohacgr=ώ ohgr=ω pgr=π phgr=φ psgr=ψ rgr=ρ sfgr=ς sgr=σ tgr=τ thgr=θ
  uacgr=ύ udiagr=ΰ udigr=ϋ ugr=υ xgr=ξ zgr=ζ
`;

export const ISO_ENTITIES: ReadonlyMap<string, string> = new Map(
  Array.from(TABLE.matchAll(/(\S+)=(\S+)/g), ([, name, text]) => [name!, text!]),
);
