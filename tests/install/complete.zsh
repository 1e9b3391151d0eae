# complete.zsh FUNCTIONS_DIR LINE
# Prints what zsh offers at the end of LINE. Completion runs only in a terminal, so this makes one.

zmodload zsh/zpty
export FUNCTIONS_DIR=$1 OFFERS=$HOME/offers
: >$OFFERS

export SETUP='
  fpath=($FUNCTIONS_DIR $fpath)
  autoload compinit && compinit -u
  compadd() {
    local -a offers
    # With these options a caller only filters its own words.
    (( ${@[(I)-[ADO]]} )) || builtin compadd -O offers "$@"
    (( $#offers == 0 )) || print -rl -- $offers >>$OFFERS
    builtin compadd "$@"
  }
  complete-and-leave() { zle complete-word; BUFFER=exit; zle accept-line }
  zle -N complete-and-leave
  bindkey "^I" complete-and-leave
  PS1="ready> "'

zpty shell zsh -f -i
zpty -w shell 'eval $SETUP'
zpty -r shell screen '*ready> *'
zpty -w -n shell "$2"$'\t'
zpty -r shell >/dev/null
cat $OFFERS
