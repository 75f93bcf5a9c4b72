# Environmental protection measures (invented). Each stands in the sections that it serves, and once in the list of all.
# One with `changes` is predicted with and without: the report prints its effect, and judges the case with it.

measures:
  # The works
  - id: hoarding
    serves: [noise.construction]
    text:
      ja: 敷地境界に鋼板製の仮囲いを設ける。
      en: A steel hoarding is put up on the site boundary.
    effect: {ja: 周辺への騒音の伝搬を低減できる。, en: Less noise leaves the site.}
    changes: # written as in a revision. With no `path`, a hoarding runs all round the site.
      works:
        hoardings: [{id: fence, name: {ja: 鋼板製の仮囲い, en: Steel hoarding}, height_m: 3, transmission_loss_db: 20}]
  - id: plates
    serves: [air.dust]
    text:
      ja: 場内の工事用道路に鉄板を敷き、出口にタイヤ洗浄装置を設ける。
      en: The haul road is laid with steel plates, and tyres are washed at the exit.
    effect: {ja: 車両が巻き上げる土砂が減る。, en: Vehicles raise less soil.}
    changes:
      works:
        routes: [{id: haul, surface: steel_plates}, {id: access, surface: paved_tyre_wash}]
  - id: controlled
    serves: [air.machines]
    text:
      ja: コンクリートポンプ車を含め、すべての建設機械を二次排出ガス対策型とする。
      en: Every machine has tier 2 emission control, the concrete pump included.
    effect: {ja: 大気汚染物質の排出量が減る。, en: Less is emitted.}
    changes: {works: {fleet: [{id: pump, air: {tier: tier2}}]}}
  - id: watching
    serves: [air.machines]
    text:
      ja: 工事の最盛期には敷地境界で二酸化窒素を連続測定し、指針値に近づいたときは同時に稼働する台数を減らす。
      en: At the height of the works nitrogen dioxide is measured on the boundary, and fewer machines run when it nears the guide.
    effect: {ja: 短時間の高濃度が抑えられる。, en: Short peaks are held down.}
  - id: boring
    serves: [vibration.construction]
    in_prediction: true
    text:
      ja: 杭工事には、打撃によらない工法を採用する。
      en: Piles are bored, not hammered.
    effect: {ja: 振動の発生を低減できる。, en: Less vibration arises.}
  - id: machine-care
    serves: [air.machines, noise.construction, vibration.construction]
    text:
      ja: 建設機械を点検・整備し、空ぶかし、過負荷運転及び待機中の運転をしない。
      en: Machines are serviced, and are not raced, overloaded or left idling.
    effect: {ja: 不要な排出ガス、騒音及び振動の発生が抑えられる。, en: "Needless exhaust, noise and vibration are avoided."}
  - id: watering
    serves: [air.dust]
    text:
      ja: 乾燥時及び強風時には、掘削面に散水する。
      en: The excavation is watered in dry or windy weather.
    effect: {ja: 粉じんの発生と区域外への飛散が抑えられる。, en: "Less dust rises, and less leaves the site."}
  - id: levelling
    serves: [air.construction_traffic, noise.construction_traffic, vibration.construction_traffic]
    in_prediction: true
    text:
      ja: 工程を調整して大型車の走行を平準化し、22時から6時までは工事用車両を走行させない。
      en: Heavy vehicles are spread over the working day, and none of the works' vehicles runs between 22:00 and 6:00.
    effect: {ja: 影響の集中及び深夜の影響を回避できる。, en: "Peaks are avoided, and the nights are spared."}
  - id: driving
    serves: [air.construction_traffic, noise.construction_traffic, vibration.construction_traffic,
      air.operation_traffic, noise.operation_traffic, vibration.operation_traffic]
    text:
      ja: 規制速度及び積載量を守り、急加速や空ぶかしをしないよう運転者に指導する。
      en: Drivers are told to keep to speed and load limits, and not to race their engines.
    effect: {ja: 1台当たりの排出ガス、騒音及び振動を低減できる。, en: "Each vehicle emits less, and is quieter."}
  - id: apart
    serves: [soil.earthworks]
    in_prediction: true
    text:
      ja: 汚染された土壌は他の土壌と分けて掘削し、シートで覆って運搬する。
      en: Contaminated soil is dug apart from the rest and carried under sheets.
    effect: {ja: 混合、飛散及び流出を防ぐ。, en: "It is not mixed, blown or washed away."}
  - id: notice
    serves: [soil.earthworks]
    text:
      ja: 着工前に土壌汚染対策法に基づく届出を行い、汚染の深さと地下水の状況を調査する。
      en: Before work starts, notice is given under the Act, and the depth of the contamination and the groundwater are surveyed.
    effect: {ja: 除去すべき範囲が明らかになる。, en: It shows what has to be removed.}
  - id: sheets
    serves: [soil.earthworks]
    text:
      ja: 作業を行わない間は、灰置場跡の掘削面をシートで覆う。
      en: The cut in the former ash yard is sheeted whenever work stops.
    effect: {ja: 雨水の浸透による汚染の拡散を防ぐ。, en: Rain does not carry the contamination down.}

  # The plant
  - id: screen
    serves: [noise.plant]
    text:
      ja: 蒸気復水器を防音壁で囲む。
      en: The steam condenser stands behind a noise barrier.
    effect: {ja: 敷地境界及び周辺の住居等への騒音の伝搬を低減できる。, en: Less noise reaches the boundary and the homes.}
    changes:
      noise:
        plant:
          barriers: # carry one on along a wall that it meets, or its end leaks
            - id: screen
              name: {ja: 復水器の防音壁, en: Condenser screen}
              path: [[-50, 10], [-50, 35], [-15, 35], [-15, 10], [-50, 10]]
              height_m: 12
              transmission_loss_db: 25
  - id: indoors
    serves: [noise.plant]
    in_prediction: true
    text:
      ja: 騒音の大きい機器は、吸音処理を施した室内に設置する。
      en: Loud equipment stands in lined rooms.
    effect: {ja: 屋外への騒音の伝搬を低減できる。, en: Less noise reaches the open air.}
  - id: foundations
    serves: [vibration.plant, low_frequency.plant]
    in_prediction: true
    text:
      ja: 振動の大きい機器は、独立基礎又は防振架台の上に据え付ける。
      en: Equipment that vibrates strongly has its own foundation or a resilient mounting.
    effect: {ja: 地盤及び建屋への振動の伝搬を低減できる。, en: Less vibration enters the ground and the building.}
  - id: slow-fans
    serves: [low_frequency.plant]
    in_prediction: true
    text:
      ja: 蒸気復水器には、低回転型のファンを採用する。
      en: The steam condenser has slow-running fans.
    effect: {ja: 羽根の回転に伴う低周波音を低減できる。, en: The blades make less low-frequency sound.}
  - id: upkeep
    serves: [noise.plant, vibration.plant, low_frequency.plant]
    text:
      ja: 機器を定期的に点検・整備する。
      en: The equipment is inspected and serviced regularly.
    effect: {ja: 異音及び異常な振動の発生を防ぐ。, en: Faults that add noise or vibration are prevented.}
  - id: gas-cleaning
    serves: [air.stack]
    in_prediction: true
    text:
      ja: ろ過式集じん器、乾式の酸性ガス除去装置及び触媒脱硝装置を設け、排出濃度を予測条件の値以下に管理する。
      en: Bag filters, dry removal of acid gases and catalytic denitrification keep the gas within the concentrations predicted.
    effect: {ja: 大気汚染物質の排出量が減る。, en: Less is emitted.}
  - id: tall-stack
    serves: [air.stack]
    in_prediction: true
    text:
      ja: 煙突を周辺の建物より高くし、排ガスの温度と吐出速度を確保する。
      en: The stack stands above the buildings around it, and the gas leaves it hot and fast.
    effect: {ja: 排ガスが地表に達するまでの希釈が進む。, en: The gas is diluted further before it reaches the ground.}
  - id: combustion
    serves: [air.stack]
    text:
      ja: ごみをピット内で十分に混合して質を均一にし、炉内の温度と滞留時間を保って安定した燃焼を続ける。
      en: Waste is mixed well in the bunker, and the furnace is held at a steady temperature and residence time.
    effect: {ja: ダイオキシン類の生成が抑えられる。, en: Fewer dioxins form.}
  - id: monitoring
    serves: [air.stack]
    text:
      ja: 排ガスの濃度を連続測定して結果を公表し、管理値を超えるおそれがあるときは炉を停止して点検する。
      en: The gas is measured continuously and the results published. A furnace that nears its control values is stopped and inspected.
    effect: {ja: 異常を早期に発見し、排出の増加を防ぐ。, en: Faults are found before emissions rise.}
  - id: burn
    serves: [odour.stack]
    in_prediction: true
    text:
      ja: ごみピットの空気を燃焼用空気として炉内に送り、臭気成分を高温で分解する。
      en: Air from the waste pit feeds the furnaces, where heat breaks down its odour.
    effect: {ja: 排ガスの臭気が減る。, en: The gas smells less.}
  - id: odour-tests
    serves: [odour.stack]
    text:
      ja: 排ガスの臭気指数を定期的に測定する。
      en: The odour index of the gas is measured regularly.
    effect: {ja: 燃焼状態の悪化を早期に把握できる。, en: Poor combustion is noticed early.}
  - id: suction
    serves: [odour.leakage]
    in_prediction: true
    text:
      ja: ごみピットを負圧に保ち、プラットホームの出入口に自動扉とエアカーテンを設ける。
      en: The waste pit is kept under suction, and the tipping hall has automatic doors and air curtains.
    effect: {ja: 臭気が建物の外に出にくくなる。, en: Odour stays in the building.}
  - id: shutdown
    serves: [odour.leakage]
    text:
      ja: 全炉の停止中は、ごみピットの空気を脱臭装置で処理する。
      en: While all furnaces are down, the air of the pit goes through a deodoriser.
    effect: {ja: 休炉時の漏洩を防ぐ。, en: Leakage during a shutdown is prevented.}
  - id: layout
    serves: [sunlight.presence]
    in_prediction: true
    text:
      ja: 工場棟及び煙突を敷地の南寄りに配置する。
      en: The main building and the stack stand towards the south of the site.
    effect: {ja: 北側の住宅に及ぶ日影が短くなる。, en: Less shadow reaches the homes to the north.}
  - id: height
    serves: [sunlight.presence]
    text:
      ja: 実施設計において、工場棟の高さをできる限り抑える。
      en: The detailed design keeps the main building as low as it can be.
    effect: {ja: 日影の範囲が小さくなる。, en: The shadows are smaller.}
  - id: remedy
    serves: [tv.presence]
    text:
      ja: 本事業による受信障害が生じた場合は、アンテナの調整、共同受信施設の設置又はケーブルテレビへの加入により対策する。
      en: Where the plant spoils reception, antennas are adjusted, or a shared antenna or cable television is provided.
    effect: {ja: 受信状況が回復する。, en: Reception is restored.}
  - id: contact
    serves: [tv.presence]
    text:
      ja: 躯体工事の開始前に相談窓口を設け、申出があれば受信状況を調査する。
      en: A contact point opens before the frame goes up, and each complaint is surveyed.
    effect: {ja: 障害を早期に把握できる。, en: Trouble is found early.}

  # Deliveries
  - id: daytime
    serves: [noise.operation_traffic]
    in_prediction: true
    text:
      ja: 廃棄物の搬入は、昼間に限る。
      en: Waste is delivered by day only.
    effect: {ja: 搬入車両による夜間の騒音を回避できる。, en: The nights are no noisier.}
  - id: fleet
    serves: [air.operation_traffic, noise.operation_traffic]
    text:
      ja: 収集車の点検・整備を徹底し、更新の際には低公害車へ切り替える。
      en: Collection trucks are kept in good repair, and replaced by low-emission ones.
    effect: {ja: 1台当たりの排出ガス及び騒音が減る。, en: "Each vehicle emits less, and is quieter."}
    by: {ja: 事業者及び収集運搬の受託者, en: The proponent and its collectors}
  - id: queue
    serves: [air.operation_traffic]
    text:
      ja: 敷地内に待機場所を設け、搬入車両を公道で待機させない。
      en: Trucks wait inside the site, never on the public road.
    effect: {ja: 沿道での停車中の排出がなくなる。, en: No truck idles by the roadside.}
  - id: entrance
    serves: [vibration.operation_traffic]
    text:
      ja: 出入口の舗装を点検し、段差を補修する。
      en: The paving at the entrance is inspected, and steps in it are mended.
    effect: {ja: 段差による振動を防ぐ。, en: No jolt comes of a step.}
