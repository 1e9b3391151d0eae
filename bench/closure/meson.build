executable('bench-closure', 'bench-closure.c', dependencies: [reason_dep, syntax_dep])
