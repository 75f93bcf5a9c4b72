# A new two-lane road out of a tunnel. The project and its places are fictional.
#
# Where a figure comes from:
#   published    printed in a Japanese assessment
#   invented     made up for this example
#   synthetic    drawn at random by a script
# Replace every one of them with your own.
#
# Any text can be plain, or {ja: …, en: …} for both editions.
format: 2

project:
  name: {ja: 都市計画道路あおば山線整備事業, en: Aobayama Road and Tunnel}
  proponent: {ja: あおば市, en: City of Aoba}
  representative: {ja: あおば市長（架空）, en: The Mayor of Aoba (fictional)}
  address: {ja: あおば市本町一丁目2番3号（架空）, en: "1-2-3 Honcho, Aoba (fictional)"}
  assessed_on: 2026-04-01 # selects the limits in force
  fictional: true # says so on the cover: delete this line for a real project

origin: {latitude: 35.30, longitude: 139.30} # of east_m = 0, north_m = 0 (invented)
base_map: # lies under every map (synthetic). Tiles downloaded from GSI (地理院タイル) are given in the same way.
  tiles: base_map.zip
  credit: {ja: 作成例用に描いた架空の地図, en: invented for this example}

# Positions are metres east and north of an origin of your choice, here the east portal. (invented)
zones: # one zone with no outline takes all the land
  - id: housing
    name: {ja: 第一種住居地域, en: Category I residential zone}
    noise: {type: B, request_zone: b}
    vibration: {request_zone: 1}

receptors: # at 1.5 m unless height_m is given. `road` is the one that it faces.
  - {id: R1, name: {ja: 坑口北側住宅, en: North houses}, east_m: 35, north_m: 45, road: new}
  - {id: R2, name: {ja: 南側集合住宅, en: South flats}, kind: flats, east_m: 80, north_m: -25, height_m: 7.5, road: new}
  - {id: R3, name: {ja: あおば保育園, en: Aoba Nursery}, kind: nursery, east_m: 610, north_m: 60, road: new}
  - {id: R4, name: {ja: 県道沿いの住宅, en: Roadside house}, east_m: 1015, north_m: -120, road: existing}

survey_points:
  - {id: S1, name: {ja: 県道沿道, en: Roadside}, east_m: 1005.5, north_m: -100, road: existing}
  - {id: S2, name: {ja: 計画路線の沿線, en: Beside the planned road}, east_m: 560, north_m: 70}

weather: # roads need only its hourly wind; the survey reports the rest
  hourly: weather_synthetic.csv # synthetic
  anemometer_height_m: 10
  station: {ja: 東坑口付近, en: Near the east portal}
  source: {ja: 例示のために作成した合成データ（観測値ではない）, en: "Synthetic data made for this example, not observed"}

traffic: # hourly counts by direction and class
  - id: T1
    counts: traffic.csv # invented
    period: &weekday {ja: 平日の24時間（想定）, en: 24 hours of a weekday (assumed)}
    source: {ja: 作成例用の架空の値, en: Invented for this example}

roads: # invented
  - id: existing
    name: {ja: 県道あおば線, en: Aoba Road}
    path: [[1000, -600], [1000, 400]] # its cross-section is in the middle. Left and right are as seen along it.
    trunk: true # as a prefectural road is
    width_m: 6.5 # of the carriageway
    left_boundary_m: 5.5 # from the centre of the carriageway
    right_boundary_m: 5.5
    speed_km_h: 40
    lanes: # `up` and `down` take the traffic that tables call 上り and 下り
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.625, width_m: 3.25}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.625, width_m: 3.25}
    general_traffic: T1
    construction_traffic: {counts: construction_vehicles.csv} # spoil trucks
    air: {land_use: suburban} # built_up, suburban or open: sets how the wind falls towards the ground
    noise: {flow: steady}
    vibration: {pavement: asphalt, roughness_mm: 5, ground: sand}
  - id: new
    name: {ja: あおば山線, en: Aobayama Road}
    path: [[0, 0], [1000, 176.3]] # the open road, from the portal
    width_m: 7
    left_boundary_m: 8
    right_boundary_m: 10
    speed_km_h: 40
    gradient_percent: -2.4 # it falls along the path, so the up lane runs downhill
    lanes:
      - {id: up, name: {ja: 上り, en: Up}, offset_m: -1.75, width_m: 3.5}
      - {id: down, name: {ja: 下り, en: Down}, offset_m: 1.75, width_m: 3.5}
    general_traffic: none # all the traffic of a new road is the project's
    operation_traffic: {counts: planned_traffic.csv}
    air: {land_use: suburban, day_speed_km_h: 35} # slower by day than speed_km_h, which noise and vibration take
    noise: {flow: steady}
    vibration: {pavement: asphalt, roughness_mm: 4, ground: sand, dominant_frequency_hz: 20}

background: {NO2: 0.012, NOx: 0.015, SPM: 0.018} # annual means, in ppm but SPM in mg/m³ (invented)
background_source: {ja: 作成例用の架空の値, en: Invented for this example}

air:
  daily_conversion: # the road manual's formula, refitted (published). For its own figures: {road_manual: 2012}
    NO2:
      a0: 1.261
      a1: 0.380
      b0: 0.0003
      b1: 0.007
      source: &published {ja: 作成例用に転用した他事業の値, en: Figures printed in the assessment of a road with a tunnel}
    SPM: {a0: 1.414, a1: 0.358, b0: 0.004, b1: 0.008, source: *published}

  construction_traffic:
    emission_factors:
      fiscal_year: 2027
      table: vehicle_factors.csv # published
      source: {ja: 作成例用に他事業の排出係数を転用したもの, en: Factors printed in the assessment of an airport}
    no2_conversion: {method: road_manual}
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: >-
        本事業では、工事用車両の走行を平準化するとともに、運転者にエコドライブを徹底させる。これらのことから、工事用車両の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and drivers will be held to economical driving. Its impact is therefore judged to be
        reduced as far as is practicable for the proponent.

  operation_traffic: # the new road, away from the portal
    vehicles: &vehicles {ja: 計画路線の車両, en: planned traffic}
    emission_factors: &factors
      fiscal_year: 2030 # assumed. SPM, which the kinds do not give, follows the shipped curves of this year.
      source: *published
      kinds: # E = a/V + b V + c V² + d in g/km, mixed by share within each class (published)
        - id: car
          name: {ja: 乗用車, en: Cars}
          vehicle: light
          share: 0.745
          night_share: 0.795 # from 19:00 to 7:00
          curves: {NOx: {a: 1.7034e-1, b: 3.8646e-4, c: -2.1113e-6, d: -6.1134e-3}}
        - id: light-goods
          name: {ja: 小型貨物車, en: Light goods}
          vehicle: light
          share: 0.255
          night_share: 0.205
          curves: {NOx: {a: 2.3263e-1, b: -1.4777e-3, c: 1.1817e-5, d: 8.3326e-2}}
        - id: bus
          name: {ja: バス, en: Buses}
          vehicle: heavy
          share: 0.090
          night_share: 0.059
          curves: {NOx: {a: 2.2345, b: -1.7144e-2, c: 9.4014e-5, d: 1.0868}}
        - id: heavy-goods
          name: {ja: 普通貨物車, en: Heavy goods}
          vehicle: heavy
          share: 0.910
          night_share: 0.941
          curves: {NOx: {a: 1.5285, b: -1.1722e-2, c: 6.4439e-5, d: 7.4271e-1}}
    no2_conversion: {method: road_manual}
    period: &period {ja: 計画交通量の発生が見込まれる2030年度, en: "fiscal 2030, when the planned traffic is expected"}
    avoidance: # [[id]] prints that result, so the text cannot go stale
      ja: >-
        本事業では、歩道及び植樹帯により車道と沿道との距離を確保する。計画路線の両側の道路端における二酸化窒素の寄与率は、[[air.operation_traffic.roads.new.annual.NO2.left_edge.share]]及び[[air.operation_traffic.roads.new.annual.NO2.right_edge.share]]と予測する。これらのことから、自動車の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Footways and verges keep the traffic away from its neighbours. On its two boundaries the road adds
        [[air.operation_traffic.roads.new.annual.NO2.left_edge.share]] and
        [[air.operation_traffic.roads.new.annual.NO2.right_edge.share]] of the nitrogen dioxide. Its impact is therefore judged
        to be reduced as far as is practicable for the proponent.

  tunnel: # the draft marks this method as not checked against the original
    vehicles: *vehicles
    portals:
      - id: east
        name: {ja: 東坑口, en: East Portal}
        road: new
        faces: along # it stands where the road's path begins, and takes its traffic
        length_m: 1200 # invented, like the gradient, width and area
        gradient_percent: -1
        width_m: 10
        area_m2: 62
        # The rest is invented, and of no use for another tunnel. Take the first two from your ventilation design,
        # and the others from the road manual (道路環境影響評価の技術手法), under tunnel portals.
        emission_share: 0.5 # of the tunnel's emission, what leaves by this portal
        exit_speed_m_s: 2.5 # U0; or 24 speeds, from 0:00
        jet_a: 1
        jet_b: 1
        jet_weight: 0.3 # in wind above 1 m/s; the equivalent-emission model has the rest
        source_shares: [0.19, 0.17, 0.15, 0.13, 0.11, 0.09, 0.07, 0.05, 0.03, 0.01] # over the first 100 m
        direction_classes: # the winds that take each of the four columns of the jet's parameters
          - [WSW, W, WNW]
          - [NW, NNW, N, NNE, NE]
          - [SE, SSE, S, SSW, SW]
          - [ENE, E, ESE]
        source: {ja: 作成例用の架空の値（実際の予測には使用できない）, en: "Invented for this example, and of no use in a real prediction"}
    emission_factors: *factors
    no2_conversion: {method: road_manual}
    period: *period
    avoidance:
      ja: >-
        本事業では、坑口を既存の住宅からできる限り離すとともに、トンネル内を定期的に清掃する。東坑口の両側の道路端における二酸化窒素の寄与率は、[[air.tunnel.portals.east.annual.NO2.left_edge.share]]及び[[air.tunnel.portals.east.annual.NO2.right_edge.share]]と予測する。これらのことから、坑口部における自動車の走行による影響は、事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        The portal stands as far from the houses as the route allows, and the tunnel will be kept clean. On the two road boundaries
        it adds [[air.tunnel.portals.east.annual.NO2.left_edge.share]] and [[air.tunnel.portals.east.annual.NO2.right_edge.share]]
        of the nitrogen dioxide. The impact of traffic at the portal is
        therefore judged to be reduced as far as is practicable for the proponent.

noise:
  survey: # synthetic levels, at `survey_points`
    method:
      ja: JIS Z 8731に準拠し、24時間連続して測定したものと想定した。
      en: The levels are taken to have been measured for 24 hours on end, following JIS Z 8731.
    points:
      - {id: S1, levels: survey/noise_roadside.csv, period: *weekday, source: &synthetic {ja: 合成データ, en: Synthetic data}}
      - {id: S2, levels: survey/noise_quiet.csv, period: *weekday, source: *synthetic}
  construction_traffic:
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: 本事業では、工事用車両の走行を平準化し、急発進・急加速を避ける。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and driven gently. The impact is therefore judged to be
        reduced as far as is practicable for the proponent.
  operation_traffic:
    vehicles: *vehicles
    period: *period
    avoidance:
      ja: 本事業では、歩道及び植樹帯により沿道との距離を確保し、遮音壁を設ける。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Footways, verges and barriers stand between the traffic and its neighbours. The impact is therefore judged to
        be reduced as far as is practicable for the proponent.

vibration:
  daytime: 8-19 # under the request limits; the prefecture sets it (invented)
  survey: # synthetic levels, at `survey_points`
    method:
      ja: JIS Z 8735に準拠し、24時間連続して測定したものと想定した。
      en: The levels are taken to have been measured for 24 hours on end, following JIS Z 8735.
    points:
      - id: S1
        levels: survey/vibration_roadside.csv
        dominant_frequencies_hz: [20, 25, 20, 20, 25, 20, 16, 20, 25, 20] # one for each pass of a heavy vehicle
        period: *weekday
        source: *synthetic
  construction_traffic:
    period: {ja: 工事用車両の台数が最大となる時期, en: the time when construction traffic is heaviest}
    avoidance:
      ja: 本事業では、工事用車両の走行を平準化し、急発進・急加速を避ける。これらのことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Construction traffic will be spread over the day, and driven gently. The impact is therefore judged to be
        reduced as far as is practicable for the proponent.
  operation_traffic:
    vehicles: *vehicles
    period: *period
    avoidance:
      ja: 本事業では、歩道及び植樹帯により車道と沿道との距離を確保する。このことから、影響は事業者の実行可能な範囲内で低減されているものと評価する。
      en: >-
        Footways and verges keep the traffic away from its neighbours. The impact is therefore judged to be reduced as
        far as is practicable for the proponent.

measures: # each stands in the sections that it serves. One with `changes` is predicted with and without.
  - id: levelling
    serves: [air.construction_traffic, noise.construction_traffic, vibration.construction_traffic]
    in_prediction: true
    text: {ja: 工程を調整し、大型車の走行を特定の時間帯に集中させない。, en: The work is scheduled so that heavy vehicles are spread over the working day.}
    effect: {ja: 影響の集中が避けられる。, en: Peaks are avoided.}
  - id: driving
    serves: [air.construction_traffic, noise.construction_traffic, vibration.construction_traffic]
    text: {ja: 急発進・急加速を避け、待機中はエンジンを止めるよう運転者に指導する。, en: "Drivers are told to avoid hard acceleration and to stop their engines while they wait."}
    effect: {ja: 1台当たりの排出ガス、騒音及び振動が小さくなる。, en: "Each vehicle emits less, and is quieter."}
  - id: verge
    serves: [air.operation_traffic, noise.operation_traffic, vibration.operation_traffic]
    in_prediction: true
    text: {ja: 車道の両側に歩道及び植樹帯を設ける。, en: Footways and planted verges line the carriageway.}
    effect: {ja: 車道から道路端までの距離が確保される。, en: The boundaries stand further from the traffic.}
  - id: siting
    serves: [air.tunnel]
    in_prediction: true
    text: {ja: 坑口は、既存の住宅からできる限り離れた位置に設ける。, en: The portal is sited as far from the houses as the route allows.}
    effect: {ja: 排出ガスが住宅に達するまでの希釈が進む。, en: Its air is diluted before it reaches homes.}
  - id: cleaning
    serves: [air.tunnel]
    text: {ja: トンネル内の路面及び壁面を定期的に清掃する。, en: The tunnel's road and walls are cleaned regularly.}
    effect: {ja: 粉じんの巻き上げが抑えられる。, en: Less dust is raised.}
  - id: barriers
    serves: [noise.operation_traffic]
    text: {ja: 車道の両側に遮音壁を設ける。, en: A noise barrier lines each side of the carriageway.}
    effect: {ja: 沿道に伝わる騒音が減る。, en: Less noise reaches the roadside.}
    changes:
      roads:
        - id: new
          noise:
            barriers:
              - {id: north, name: {ja: 北側の遮音壁, en: North barrier}, offset_m: -5, height_m: 1.5, planned: true}
              - {id: south, name: {ja: 南側の遮音壁, en: South barrier}, offset_m: 5, height_m: 1.5, planned: true}

statement: # makes the report a whole statement. Each of these chapters is generated; `text` is the author's Markdown.
  chapters:
    - {id: proponent}
    - {id: project, text: {ja: text/purpose.md, en: text/purpose.en.md}}
    - {id: selection}
    - {id: assessment}
    - {id: measures}
    - {id: follow_up}
    - {id: summary}
  conclusion:
    ja: 環境保全措置を確実に実施し、その効果を事後調査により確認する。これらのことから、本事業による環境への影響は、事業者の実行可能な範囲内で回避又は低減されているものと評価する。
    en: >-
      The measures will be carried out, and their effect confirmed by the follow-up surveys. The impact of the project
      is therefore judged to be avoided or reduced as far as is practicable for the proponent.

follow_up:
  - id: portal
    sections: [air.tunnel, noise.operation_traffic]
    item: {ja: 二酸化窒素の濃度、騒音レベル及び交通量, en: "Nitrogen dioxide, noise and traffic"}
    receptors: [R1, R2]
    time: {ja: 供用開始の1年後の7日間, en: "Seven days, a year after the opening"}
    method: {ja: 環境基準に定める方法による連続測定, en: "Continuously, as the standards lay down"}
    reason: {ja: 交通量を推計値により設定しているため。, en: The traffic is a forecast.}
