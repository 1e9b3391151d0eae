executable('bench-proofs', 'bench-proofs.c', dependencies: [explain_dep, syntax_dep])
