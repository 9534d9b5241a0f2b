#!/usr/bin/env bash
# shipped.sh EDITION FOLDER: fills the folder with what a self-contained edition compiles in: fonts, Qt's own
# translations, and the notices of all that it holds. It runs inside debian13.sh.
set -euo pipefail
edition=$1
out=$2
fonts=/usr/share/fonts
mkdir -p "$out/fonts" "$out/qt-translations"

# subset FONT NAME CHARACTERS [OPTION...]
subset() {
    [[ $out/fonts/$2 -nt $0 ]] ||
        python3 -m fontTools.subset "$1" --output-file="$out/fonts/$2" --unicodes="$3" --no-hinting \
            --layout-features= --drop-tables+=vhea,vmtx,FFTM,MATH --name-IDs='*' --notdef-outline "${@:4}"
}

# Latin, Greek and Cyrillic; punctuation, raised digits, arrows and mathematics.
western=20-17F,218-21B,2C6-2DD,370-4FF,1D43-1D5B,2000-22FF,2500-25FF,26A0,2713,2717
for style in Regular Medium SemiBold Bold Italic; do
    subset "$(find $fonts -name "Inter-$style.[ot]tf" -print -quit)" "Inter-$style.otf" $western
done
for name in DejaVuSans DejaVuSansMono DejaVuSansMono-Bold; do
    subset $fonts/truetype/dejavu/$name.ttf $name.ttf $western
done
subset $fonts/truetype/wqy/wqy-microhei.ttc wqy-microhei.ttf 2010-2027,3000-30FF,4E00-9FFF,FF00-FFEF --font-number=0

for translation in resources/translations/*.ts; do
    code=$(basename "$translation" .ts)
    cp -u "/usr/share/qt6/translations/qtbase_${code#polystep_}.qm" "$out/qt-translations"
done

heading() { printf '\n\n======== %s ========\n\n' "$1"; }

notices() {
    echo "PolyStep is free software under the GNU General Public License, version 3, with no warranty."
    if [[ $edition == web ]]; then
        echo "Its source is inside the page: add #source to the page's address to download it."
        local runtime=(emscripten)
    else
        echo "Its source is in polystep-source.tar.xz, beside the program."
        local runtime=(mingw-w64-common gcc-mingw-w64-base)
    fi
    printf '\nIt holds these libraries. The source of each is the file named, from Debian 13:\n'
    for library in "/opt/$edition"/licences/*; do
        echo "  apt-get source ${library##*/}    $(cat "$library/source")"
    done
    if [[ $edition == web ]]; then
        echo "One file of Qt is replaced, by packaging/web/backing_store.cpp of PolyStep's source. The rest is unchanged."
    else
        echo "They are unchanged."
    fi
    printf '\nIt also holds parts of these packages of Debian 13, whose source is fetched in the same way:\n'
    local packages=(fonts-inter fonts-dejavu-core fonts-wqy-microhei "${runtime[@]}")
    dpkg-query -W -f '  ${Package} ${Version}\n' "${packages[@]}" qt6-translations-l10n
    printf '\nThe fonts are cut down to the characters that are likely to be needed.\n'

    heading PolyStep
    cat LICENSE
    # Many libraries have the same licence, whose text is given once.
    local -A first=([$(md5sum <LICENSE)]=PolyStep)
    while IFS= read -r file; do
        heading "${file#"/opt/$edition/licences/"}"
        sum=$(md5sum <"$file")
        if [[ -v first[$sum] ]]; then echo "As for ${first[$sum]}."; else cat "$file"; fi
        : "${first[$sum]:=${file#"/opt/$edition/licences/"}}"
    done < <(find "/opt/$edition/licences" -type f | grep -Ev '/source$|\.(png|json|in)$|Commercial' | sort)
    for package in "${packages[@]}"; do
        heading "$package"
        cat "/usr/share/doc/$package/copyright"
    done
    heading Apache-2.0
    cat /usr/share/common-licenses/Apache-2.0
}
notices >"$out/notices.new"
iconv -f UTF-8 -t UTF-8 "$out/notices.new" >/dev/null # It must be text.
cmp -s "$out/notices.new" "$out/notices.txt" || cp "$out/notices.new" "$out/notices.txt"
rm "$out/notices.new"
