#!/usr/bin/env bash
# Makes the samples from ffmpeg's own generators. Each shows its running time, so a seek can be seen.
set -euo pipefail
cd "$(dirname "$0")"

clock="drawtext=font=DejaVu Sans Mono:text='%{pts\:hms}':fontsize=26:fontcolor=white"
clock+=":box=1:boxcolor=black@0.55:boxborderw=8:x=20:y=20"
h264=(-c:v libx264 -preset slow -g 48 -c:a aac -b:a 48k)

# sample SECONDS PICTURE PITCH OUTPUT-ARGUMENTS...
sample() {
  local chime="aevalsrc=0.2*sin(2*PI*$3*(1+mod(floor(t)\,4)/4)*t)*exp(-4*mod(t\,1)):s=48000"
  ffmpeg -v error -y -f lavfi -i "$2" -f lavfi -i "$chime" -t "$1" -vf "$clock,format=yuv420p" \
    -map_metadata -1 -fflags +bitexact "${@:4}"
}

sample 30 'mandelbrot=s=640x360:r=24:end_pts=1200' 220 \
  "${h264[@]}" -crf 28 -maxrate 420k -bufsize 840k -movflags +faststart fractal.mp4
# Without faststart the index comes last, as cameras write it.
sample 20 'testsrc2=s=640x360:r=24,crop=640:320:0:40,scale=640:360,setsar=1' 330 \
  "${h264[@]}" -crf 32 test-card.mp4
sample 20 'gradients=s=640x360:r=24:n=4:seed=7:speed=0.02' 262 \
  -c:v libvpx-vp9 -crf 36 -b:v 0 -g 48 -cpu-used 4 -c:a libopus -b:a 32k colours.webm

# tune NUMBER TITLE PITCH FILE
tune() {
  local note="$3*pow(2\,mod(floor(t*3)*$(($1 + 3))\,12)/12)"
  ffmpeg -v error -y -f lavfi -i "aevalsrc=0.25*sin(2*PI*$note*t)*exp(-5*mod(t*3\,1)):d=12" -b:a 48k \
    -metadata track="$1" -metadata title="$2" -metadata artist='Sine waves' -fflags +bitexact "$4"
}

tune 1 'Morning chimes' 330 chimes-1.mp3
tune 2 'Evening chimes' 220 chimes-2.mp3
