sunlight: # shadows of the buildings and the stack at the winter solstice
  map: {points: 121} # frames the diagrams; no verdict depends on it
  survey: # invented
    surroundings:
      ja: 対象事業実施区域の周辺は平坦であり、日影を生じさせる地形はない。
      en: The land round the site is flat, and no hill shades it.
    ordinance: {ja: みどり野市建築基準条例（架空）, en: Building Standards Ordinance of Midorino (fictional)}
  presence:
    # The Act counts every structure on the site, unless it is listed here:
    #   not_buildings: [main]
    period: {ja: 施設の完成後の冬至日, en: the winter solstice after the plant is complete}
    avoidance:
      ja: >-
        本事業では、工場棟及び煙突を敷地の南寄りに配置し、北側の住居等との距離を確保する。予測地点における冬至日の日影時間は、最長でも[[sunlight.presence.longest_at_receptors]]にとどまる。以上のことから、日照への影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The main building and the stack will stand towards the south of the site, and no receptor is in shadow for more than
        [[sunlight.presence.longest_at_receptors]] at the winter solstice. The loss of sunlight is therefore judged to be
        reduced as far as is practicable for the proponent.

tv: # where they shield television
  transmitters: # distances, heights and channels are published; bearings and the last three keys are invented
    - id: wide
      name: {ja: 広域局, en: Regional station}
      bearing_deg: 287 # from the site
      distance_km: 37.1
      height_m: 604
      channels: [21, 22, 23, 24, 25, 26, 27]
      tolerable_loss_db: 15 # SL and Ex of the handbook: set yours from it and from your survey
      ground_factor: 1.5
      widened: true # by the square root of the zone's length
    - id: local
      name: {ja: 県域局, en: Local station}
      bearing_deg: 310
      distance_km: 17.0
      height_m: 200
      channels: [30]
      tolerable_loss_db: 18
      ground_factor: 1.5
      widened: true
  satellites:
    - {id: bs, name: {ja: BS・110度CS, en: BS and 110°CS}, longitude_deg: 110}
    - {id: cs128, name: {ja: 128度CS, en: 128°CS}, longitude_deg: 128}
  survey:
    voltages: tv/voltages.csv # published, for another site. Their median sets each zone to be confirmed (要確認範囲).
    grades: tv/grades_invented.csv # invented
    points: # of both tables (invented)
      - {id: 1, east_m: 160, north_m: -20}
      - {id: 2, east_m: 150, north_m: 40}
      - {id: 3, east_m: 230, north_m: -50}
      - {id: 4, east_m: 220, north_m: 10}
      - {id: 5, east_m: 300, north_m: -75}
      - {id: 6, east_m: 300, north_m: -25}
      - {id: 7, east_m: 380, north_m: -90}
      - {id: 8, east_m: 390, north_m: -30}
      - {id: 9, east_m: 180, north_m: -110}
      - {id: 10, east_m: 250, north_m: 80}
      - {id: 11, east_m: 60, north_m: 170}
      - {id: 12, east_m: -40, north_m: 180}
      - {id: 13, east_m: -130, north_m: 200}
      - {id: 14, east_m: -60, north_m: 270}
      - {id: 15, east_m: 130, north_m: 140}
    period: {ja: 平日の昼間（想定）, en: The daytime of a weekday (assumed)}
    method: {ja: 電波測定車を用い、路上の地上10mの高さで端子電圧の測定及び品質評価を行った（想定）, en: "Voltages and grades from a survey van, with the antenna at 10 m (assumed)"}
    source:
      ja: 作成例用の値（端子電圧は他の地域の公表値、品質評価及び地点の位置は架空）
      en: "For this example: the voltages are published for another site, and the grades and positions invented"
    surroundings: # invented
      ja: 対象事業実施区域の周辺は平坦であり、電波を遮る地形や高層の建物はない。東側及び北側の住宅は、主に個別のアンテナで受信している。
      en: >-
        The land round the site is flat, with no hill or tall building to block a signal. Most homes to the east and
        north have their own antennas.
  presence:
    antenna_height_m: 10 # invented, like the next
    dish_height_m: 2
    parameter_source: {ja: 作成例用の架空の値, en: Invented for this example}
    reflection: # no formula covers it, so this is the author's (invented)
      ja: 地上デジタル放送は、遅れて届く反射波の影響を受けにくい方式である。計画施設には電波の到来方向に面する大きな金属又はガラスの壁面もないことから、反射障害は生じないと予測する。
      en: >-
        Digital terrestrial television bears late echoes well, and the plant turns no large wall of metal or glass to a
        transmitter. No interference by reflection is therefore predicted.
    period: {ja: 施設が完成した時点, en: the time when the plant is complete}
    avoidance:
      ja: >-
        調査した建物のうち、広域局では[[tv.presence.terrestrial.wide.planned.dwellings]]戸、県域局では[[tv.presence.terrestrial.local.planned.dwellings]]戸の住宅が障害範囲に入るが、要確認範囲を含めて受信状況を調査し、本事業による障害には共同受信施設の設置等の対策を講じる。以上のことから、テレビ電波の受信への影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The regional station's zone holds [[tv.presence.terrestrial.wide.planned.dwellings]] dwellings, and the local
        station's [[tv.presence.terrestrial.local.planned.dwellings]]. Reception will be surveyed there and in the zone to be
        confirmed, and restored wherever the plant spoils it. The impact is therefore judged to be reduced as far as is
        practicable for the proponent.
